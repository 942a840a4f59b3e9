### Machine-translated from English.

barrier-policy = Sua organização desativou as alterações no Selfdesk.
barrier-domain = Sua organização não permite que você altere isto por conta própria.
barrier-masked = Desative “Ocultar dados pessoais” para alterar isto.
barrier-managed-elsewhere = Sua senha é gerenciada por outro serviço de login. Altere-a ou redefina-a lá.
barrier-cannot-change = Só um administrador pode alterar esta senha.
barrier-device-limit = Você já tem o máximo de métodos que sua organização permite. Remova um para adicionar outro.
barrier-needs-method = Adicione antes um método de verificação.
barrier-code-limit = Você já tem o máximo de códigos que sua organização permite. Exclua um para criar outro.
barrier-slots-full = Você atingiu o limite. Exclua uma credencial que não usa mais para criar outra.
barrier-last-method = Seu único método não pode ser removido. Adicione outro antes ou peça ao suporte.
barrier-essential = Este item não pode ser removido. Altere-o na tela “Perfil” ou peça ao suporte.
barrier-one-method-only = Sua organização permite apenas um método, então só o suporte pode substituí-lo.
barrier-unanswered = Escolha antes o que estava no celular.
barrier-unreadable = O Selfdesk não consegue gerenciar estes itens aqui. Use a página da web da sua organização.

welcome-lead = Veja e cuide da conta Oracle com que você entra no trabalho.
set-up-lead = Digite os dois dados fornecidos pelo administrador.
client-id = ID do cliente
sign-in-again = Entrar novamente
identity-confirmed = Pronto, confirmamos que é você. Já pode enviar sua alteração.
    .unsure = Você entrou novamente. A alteração pode já ter sido feita, então confira antes de enviá-la de novo.
ways-back-in = Formas de recuperar o acesso
session-behind-keyring = O Selfdesk precisa do chaveiro para abrir seu login salvo.
signed-out = Você saiu do Selfdesk.
    .browser = A sessão pode continuar aberta no navegador.
    .end-browser = Sair também no navegador

current-password = Senha atual
    .why = Necessária para confirmar esta alteração.
show-secret = Mostrar { $field }
hide-secret = Ocultar { $field }
caps-lock = O Caps Lock está ativado.
show-typed = Mostrar senhas
leave-typed = Descartar o que você digitou?
    .stay = Continuar editando
    .go = Descartar
leave-secret = Você não o copiou e talvez não possa vê-lo de novo.
    .stay = Voltar
    .go = Fechar mesmo assim
leave-enrolment = Parar de adicionar este método? Você teria de recomeçar.
    .stay = Prosseguir
    .go = Parar
leave-outcome = O Selfdesk ainda aguarda a resposta. Se você fechá-lo agora, não saberá se deu certo.
    .stay = Aguardar
    .go = Fechar mesmo assim
try-in-console = Tentar na web

nothing-on-record = Nada cadastrado.
edit-name = Editar nome
edit-email = Editar e-mails
edit-phone = Editar telefones
edit-address = Editar endereços
edit-language = Editar idioma e fuso horário
profile-saved = Seu perfil foi salvo.
account-now-has = Agora consta na sua conta: { $value }
section-name = Nome
section-email = E-mail
section-phone = Telefone
section-address = Endereços
section-work-address = Endereço de trabalho
section-home-address = Endereço residencial
section-work = Trabalho
section-language = Idioma e fuso horário
section-custom = Dados próprios da sua organização
section-posix = POSIX
section-self-registration = Autocadastro
section-terms-of-use = Termos de uso
section-tags = Tags
section-capabilities = Recursos
section-credentials = Credenciais
section-database = Banco de dados
section-cross-sso = Login entre tenants
section-account = Conta
section-sign-in = Login
section-password = Senha
section-two-step = Verificação em duas etapas
section-questions = Perguntas de segurança
section-general = Geral
field-honorific-prefix = Tratamento
field-given-name = Nome
field-middle-name = Nome do meio
field-family-name = Sobrenome
field-honorific-suffix = Sufixo
field-display-name = Nome de exibição
field-nickname = Apelido
field-user-name = Nome de usuário
field-title = Cargo
field-user-type = Tipo
field-organization = Organização
field-division = Divisão
field-department = Departamento
field-manager = Gestor
field-employee-number = Matrícula
field-cost-center = Centro de custo
field-primary-email = E-mail principal
field-recovery-email = E-mail de recuperação
    .emptied = Você não poderá mais redefinir uma senha esquecida por este endereço.
field-mobile-phone = Celular
field-work-phone = Telefone de trabalho
field-home-phone = Telefone residencial
field-street = Rua
field-locality = Cidade
field-region = Estado ou região
field-postal-code = CEP
field-country = País
field-language = Idioma
field-locale = Formato regional
field-time-zone = Fuso horário
contact-work = Trabalho
contact-home = Casa
contact-mobile = Celular
contact-recovery = Recuperação
contact-fax = Fax
contact-pager = Pager
contact-other = Outro
primary = Principal
verified = Verificado
not-verified = Não verificado
pending = Aguardando verificação
resend-email = Reenviar e-mail
    .done = Um e-mail de verificação foi enviado para { $address }.
cancel-pending = Descartar alteração
    .title = Descartar a alteração para { $address }?
    .consequence = Seu endereço continua sendo { $address }.
    .done = A alteração foi descartada.
all-details = Todos os dados
    .lead = Tudo o que o serviço de login guarda sobre você, exceto os segredos.
    .search = Pesquisar em todos os dados

your-password = Sua senha
label-managed-by = Gerenciada por
another-service = Outro serviço de login
your-directory = Diretório da sua organização
directory-rules = O diretório da sua organização define as regras e a data de expiração. A nova senha é verificada quando você a envia.
directory-may-check = Sua conta vem de um diretório, que pode ter regras e data de expiração próprias.
password-rules = Regras para uma nova senha
change-password = Alterar senha
    .done = Sua senha foi alterada. Atualize-a em todos os lugares onde estiver salva.
    .check = Verificar agora
    .was-made = A troca de senha anterior foi concluída. Use a senha que você escolheu naquele momento.
    .was-not-made = A troca de senha anterior não foi concluída. A senha antiga continua valendo.
new-password = Nova senha
repeat-password = Repita a nova senha
suggest-password = Sugerir senha
    .done = Salve esta senha no seu gerenciador de senhas antes de continuar.
    .not-copied = Você não copiou esta senha, e o Selfdesk não a mostrará de novo. Guarde-a e depois faça a alteração.
mark-met = Cumprida
mark-unmet = Não cumprida
mark-later = Verificada ao enviar
rules-unmet =
    { $count ->
        [0] Todas as regras foram cumpridas.
        [one] Uma regra não foi cumprida.
       *[other] { $count } regras não foram cumpridas.
    }
rule-min-length =
    { $count ->
        [one] Pelo menos um caractere
       *[other] Pelo menos { $count } caracteres
    }
rule-max-length = No máximo { $count } caracteres
rule-min-upper =
    { $count ->
        [one] Uma letra maiúscula
       *[other] { $count } letras maiúsculas
    }
rule-min-lower =
    { $count ->
        [one] Uma letra minúscula
       *[other] { $count } letras minúsculas
    }
rule-min-letters =
    { $count ->
        [one] Uma letra
       *[other] { $count } letras
    }
rule-min-digits =
    { $count ->
        [one] Um número
       *[other] { $count } números
    }
rule-min-letters-or-digits =
    { $count ->
        [one] Uma letra ou um número
       *[other] { $count } letras ou números
    }
rule-min-symbols =
    { $count ->
        [one] Um símbolo
       *[other] { $count } símbolos
    }
rule-max-symbols =
    { $count ->
        [one] No máximo { $count } símbolo
       *[other] No máximo { $count } símbolos
    }
rule-min-unique =
    { $count ->
        [one] Pelo menos um caractere
       *[other] Pelo menos { $count } caracteres diferentes
    }
rule-max-repeated =
    { $count ->
        [one] Nenhum caractere duas vezes seguidas
       *[other] Nenhum caractere mais de { $count } vezes seguidas
    }
rule-starts-with-letter = Começa com uma letra
rule-no-first-name = Sem seu nome
rule-no-last-name = Sem seu sobrenome
rule-no-user-name = Sem seu nome de usuário
rule-required-characters = Contém todos estes: { $items }
rule-allowed-characters = Usa apenas { $items }
rule-banned-characters = Nenhum destes: { $items }
rule-banned-words = Sem { $items }
rule-no-personal-details = Sem seus dados pessoais
rule-no-dictionary-words = Sem palavras comuns
rule-different-characters =
    { $count ->
        [one] Um caractere que não esteja na senha antiga
       *[other] { $count } caracteres que não estejam na senha antiga
    }
rule-history =
    { $count ->
        [one] Diferente da sua última senha
       *[other] Diferente das suas últimas { $count } senhas
    }
rule-min-age =
    { $count ->
        [one] No máximo uma alteração por dia
       *[other] No máximo uma alteração a cada { $count } dias
    }
refused-broken-rules = A senha foi recusada. Ela não cumpre estas regras:
refused-unchecked-rules = A senha foi recusada. Ela cumpre todas as regras que o Selfdesk pode conferir, então a causa deve estar entre estas:
refused-used-before = Você já usou esta senha. Escolha uma nova.
refused-password-is-new = Essa não é sua senha atual. Ela mudou depois da sua solicitação sem resposta, então provavelmente vale a que você enviou naquela vez. Tentativas erradas podem bloquear sua conta.
refused-now-locked = Essa senha não foi aceita e sua conta está bloqueada. Não tente de novo: a visão geral diz como voltar a entrar.
refused-changed-recently = Sua senha foi alterada há pouco tempo para ser alterada de novo.
    .until = Você poderá alterá-la em { $when }. Se for urgente, fale com o suporte.
    .later = Tente amanhã. Se for urgente, fale com o suporte.
refused-directory-rules = O diretório da sua organização recusou a senha pelas próprias regras. Tente uma mais longa que você nunca usou, ou peça as regras ao suporte.

two-step-lead = Uma segunda verificação no login, para que só a senha não baste.
methods = Seus métodos
    .empty = Você ainda não tem métodos de verificação.
platform-ios = iOS
platform-android = Android
platform-windows = Windows
add-method = Adicionar método
    .title = Adicionar um método de verificação
    .done = O método foi adicionado.
method-totp = App autenticador
    .about = Códigos de qualquer app autenticador
    .confirm = Escaneie este código com seu app autenticador e digite o código que o app mostrar.
method-push = Oracle Mobile Authenticator
    .about = Aprove logins com um toque
    .confirm = No Oracle Mobile Authenticator do seu celular, adicione uma conta e escaneie este código.
method-sms = SMS
    .about = Códigos enviados ao seu celular
    .enter = Digite o número do celular que deve receber os códigos.
    .confirm = Digite o código enviado para { $to }.
method-phone-call = Ligação
    .about = Códigos ditados em uma ligação
    .enter = Digite o número que deve receber a ligação.
    .confirm = Digite o código que você ouvir na ligação para { $to }.
method-email = E-mail
    .about = Códigos enviados ao seu e-mail principal
    .confirm = Digite o código enviado para { $to }.
method-passkey = Chave de acesso ou de segurança
    .about = Abre a página da web da sua organização
recovery-phone = Celular de recuperação
    .about = Para redefinir uma senha esquecida
    .enter = Digite o número do celular que deve receber um código se você esquecer a senha.
    .done = O celular de recuperação foi adicionado.
for-recovery = Recuperação
your-address = seu e-mail principal
country-code = Código do país
phone-number = Número de telefone
send-code = Enviar código
resend-code = Reenviar código
    .done = Um novo código foi enviado.
    .unsure = O Selfdesk não sabe se um código foi enviado para { $to }. Se nenhum chegar, envie de novo.
code = Código
verify = Verificar
qr-code = Código QR para escanear com o celular
setup-key = Não consegue escanear? Digite esta chave:
    .copy = Copiar a chave
setup-key-settings = Ao usar a chave, configure o app com { $algorithm }, { $digits } dígitos e { $seconds } segundos.
waiting-for-phone = Esperando seu celular…
keep-waiting = Continuar esperando
make-preferred = Tornar preferido
    .meaning = “{ $name }” será a primeira opção quando você entrar.
    .done = “{ $name }” agora é seu método preferido.
rename = Renomear
    .title = Renomear “{ $name }”
    .done = O método foi renomeado.
remove-method =
    .title = Remover “{ $name }”?
    .consequence = Você não poderá mais verificar um login com este método.
    .done = O método “{ $name }” foi removido.
last-method = “{ $name }” é seu único método
    .why = Sem ele, você não conseguiria verificar um login. Adicione outro método e depois remova este.
bypass-codes = Códigos de bypass
    .lead = Um código de bypass permite entrar sem o celular. Cada um funciona uma única vez.
    .empty = Você não tem códigos de bypass.
unused-count = { $count } sem uso
used = Usado ou expirado
code-number = Código de bypass { $number }
made-on = Criação: { $when }
new-code = Novo código
    .title = Criar um código de bypass?
    .why = Quem tiver sua senha e este código poderá entrar como se fosse você, uma vez.
    .action = Criar código
    .made = Seu novo código de bypass
    .keep = Guarde-o em um lugar seguro, longe do celular. Nunca o diga a ninguém.
delete-code = Excluir “{ $name }”?
    .label = Excluir { $name }
    .consequence = Ele para de funcionar na hora.
    .done = O código de bypass foi excluído.
trusted-browsers = Navegadores confiáveis
    .lead = Nestes navegadores, você pode entrar sem a verificação em duas etapas.
    .empty = Não há navegadores confiáveis.
keeps-signed-in = Mantém a sessão aberta
trust-ends = A confiança termina { $when }
revoke = Revogar
    .label = Revogar { $name }
    .title = Deixar de confiar em “{ $name }”?
    .consequence = A verificação em duas etapas será pedida na próxima vez que você entrar por lá.
    .done = A confiança foi revogada.
revoke-all = Revogar todos
    .title = Deixar de confiar em { $count } navegadores?

questions-lead = Elas ajudam a provar que é você, caso esqueça a senha.
questions-not-for-recovery = Sua organização não usa perguntas de segurança para redefinir senhas.
your-questions = Suas perguntas
    .lead = As respostas nunca são mostradas, nem para você.
    .empty = Você ainda não tem perguntas de segurança.
question-number = Pergunta { $number }
hint-is = Dica: { $hint }
no-hint = Sem dica
change-questions = Alterar perguntas
set-questions = Definir perguntas
    .rules =
        { $length ->
            [one] Dê uma resposta diferente a cada pergunta.
           *[other] Dê uma resposta diferente a cada pergunta, com pelo menos { $length } caracteres.
        }
    .done = Suas perguntas de segurança foram salvas.
    .must-be-seen = Suas respostas aparecem enquanto você digita, para que possa conferi-las. Pare de compartilhar a tela antes.
    .unsure = As respostas salvas não podem ser mostradas. Salve de novo para ter certeza de quais valem.
choose-question = Escolha uma pergunta
answer = Resposta
hint-optional = Dica (opcional)
questions-as-factor = Usar estas perguntas também na verificação em duas etapas
    .failed = Suas perguntas foram salvas, mas não foi possível ativá-las na verificação em duas etapas.

access-lead = Os apps, grupos e funções que sua conta dá a você.
access-search = Pesquisar apps, grupos e funções
match-count =
    { $count ->
        [0] Nenhum resultado.
        [one] Um resultado
       *[other] { $count } resultados
    }
apps = Apps
open = Abrir
    .label = Abrir { $name }
favourite = Favorito: { $name }
indirect = Por meio de outro grupo
app-roles = Funções em apps
administrator = Administrador
app-accounts = Contas em apps
requests = Suas solicitações
request-status-created = Aguardando
request-status-in-progress = Em análise
request-status-approved = Aprovada
request-status-complete = Concedida
request-status-rejected = Recusada
request-status-canceled = Cancelada
request-status-expired = Expirada
request-status-failed = Falhou
request-group = Solicitar grupo
    .search = Pesquisar grupos
    .empty = Não há grupos que você possa solicitar.
    .why = Por que você precisa de { $name }?
    .action = Enviar solicitação
    .done = Sua solicitação foi enviada.
request-app = Solicitar app
    .search = Pesquisar apps
    .empty = Não há apps que você possa solicitar.
withdraw = Retirar
    .label = Retirar a solicitação de { $name }
    .title = Retirar sua solicitação de “{ $name }”?
    .consequence = A solicitação será cancelada. Você pode pedir de novo mais tarde.
    .done = Sua solicitação foi retirada.
approvals = Aguardando sua aprovação
    .asked = Solicitada { $when }
    .expires = Expira { $when }
    .who = O serviço de login não informa ao Selfdesk quem está pedindo. Na dúvida, confira antes na página da web da sua organização.
    .comment = Comentário (opcional)
decision-approve = Aprovar
    .label = Aprovar a solicitação de { $name }
    .title = Aprovar a solicitação de “{ $name }”?
    .done = A solicitação foi aprovada.
decision-reject = Recusar
    .label = Recusar a solicitação de { $name }
    .title = Recusar a solicitação de “{ $name }”?
    .done = A solicitação foi recusada.
consents = Apps que podem agir em seu nome
    .given = Permitido { $when }
    .unnamed = App sem nome
revoke-consent = Revogar
    .label = Revogar a permissão de { $name }
    .title = Impedir “{ $name }” de agir em seu nome?
    .consequence = O app terá que pedir sua permissão de novo. Se for o Selfdesk, talvez você precise entrar novamente.
    .done = A permissão do app foi revogada.
external-accounts = Contas vinculadas
external-social = Conta de rede social
    .unlinked = Você não poderá mais entrar com ela.
external-support = My Oracle Support
    .unlinked = Você não poderá abrir solicitações de suporte pelo console da Oracle Cloud até vinculá-la de novo.
unlink = Desvincular
    .label = Desvincular { $name }
    .title = Desvincular “{ $name }”?
    .only-way-in = Esta pode ser sua única forma de entrar. Confirme antes que você tem uma senha, ou poderá ficar sem acesso.
    .done = A conta foi desvinculada.

walkthroughs = Guias
    .lead = Ajuda passo a passo, por conta própria ou com o suporte ao telefone.
walkthrough-close = Fechar guia
step-of = Passo { $number } de { $total }
steps-finished = Não há mais passos
next-step = Avançar
skip-step = Pular
skipped = Pulado
show-me = Mostrar onde
step-forgot-password = Esqueci minha senha
step-refused = Não é possível aqui
step-unreachable = O Selfdesk não consegue acessar sua conta agora, então não pode verificar nada. Tente de novo em instantes.
unclaimed = Foi você?
    .recent = Estas alterações foram feitas em outro lugar. Se você não reconhece alguma, outra pessoa pode conseguir entrar.
    .mine = Sim, continuar
    .not-mine = Não, proteger minha conta
back-to-step = Voltar ao passo { $number }
ending-confirmed = Tudo pronto
ending-unfinished = Ainda não terminou
ending-not-checked = O Selfdesk não conseguiu verificar tudo
ending-still-there = Ainda na sua conta: { $things }.
ending-checked = O Selfdesk verificou:
ending-if-stuck = Se precisar de ajuda, envie um relatório ao suporte para que a equipe veja o mesmo que você.
ending-hand-over = Daqui em diante, o suporte pode ajudar
    .next = Envie um relatório para que a equipe veja o mesmo que você.
choose-things = Escolher
change-answer = Alterar resposta
ask-lost-phone = O que estava no celular perdido?
    .how = As respostas prováveis estão marcadas. Desmarque só o que você tem certeza de que não estava nele. Um navegador marcado por engano apenas volta a pedir a verificação em duas etapas. Nada é removido por enquanto.
ask-old-phone = O que está no celular antigo?
    .how = Marque o que deve parar de funcionar. Deixe um número desmarcado se for mantê-lo no celular novo. Nada é removido por enquanto.
clear-phone = Remover itens
    .title = Remover estes itens da sua conta?
    .consequence = Ninguém poderá usá-los para verificar um login ou redefinir sua senha.
review-ways = Revisar
    .title = Todas as formas de acesso à sua conta
    .how = As mais recentes vêm primeiro, quando a data é conhecida. Uma nova senha não invalida nenhuma delas. Remova o que você não reconhece ou o que outra pessoa pode ter visto. Tudo o que depender disso para de funcionar na hora.
    .remove = Remover { $count }
    .undecided = Falta decidir: { $count }
    .keep-rest = Manter o restante
keep = Manter
thing =
    .resets = Pode redefinir sua senha
    .pending = Aguardando verificação
    .since = Adicionado { $when }
    .removed = Removido
    .still-there = Ainda presente
things-masked = Desative “Ocultar dados pessoais” para ver os nomes.
things-unlisted = Esta lista está incompleta. O Selfdesk não conseguiu ler: { $kinds }.
way-password = Senha
way-method = Método de verificação
way-recovery-phone = Celular de recuperação
way-recovery-address = Endereço de recuperação
way-primary-address = E-mail principal
way-questions = Perguntas de segurança
way-bypass-code = Código de bypass
way-trusted-browser = Navegador confiável
way-credential = Credencial de nuvem
one-api-key = Chave de API
one-auth-token = Token de autenticação
one-smtp = Credencial SMTP
one-secret-key = Chave secreta S3
one-database-password = Senha de banco de dados
one-oauth-client = Credencial de cliente OAuth 2.0
recovery = Esqueceu a senha?
    .about = Redefina-a na página de login da sua organização.
helpdesk = Seu suporte
    .about = O suporte pode desbloquear sua conta e nunca precisa da sua senha.
    .unknown = Fale com o suporte de TI da sua organização. Ele nunca precisa da sua senha.
    .site = Site do suporte
doctor = Diagnóstico de conexão
    .lead = Testa, passo a passo, a conexão deste computador com sua conta. Não altera nada.
    .run = Executar testes
    .result =
        { $count ->
            [0] Nenhum teste falhou.
            [one] Um teste falhou.
           *[other] { $count } testes falharam.
        }
evidence = Salvar evidências…
    .about = Para administradores: um arquivo que mostra como seu serviço de login responde. Não contém nomes, endereços nem IDs.
licences = Licenças
    .in-packages = Quando instalado, o Selfdesk também mostra aqui as licenças das suas bibliotecas.

preferences = Preferências
language-automatic = Automático
preference-notifications = Notificações
    .about = Para senha prestes a expirar, bloqueio ou alteração feita em outro lugar.
preference-tray = Ícone na bandeja
    .about = Continua monitorando sua conta depois que você fecha a janela.
preference-start-at-login = Iniciar com o sistema
    .about = Monitora sua conta em segundo plano, sem abrir a janela.
accounts = Contas
    .lead = Se você tem uma conta em outro domínio, pode adicioná-la e alternar entre elas.
account-open = Aberta agora
switch-account = Alternar
add-account = Adicionar conta
    .name-hint = Um nome que só você vê, como “Teste”.
edit-account = Editar conta
    .consequence = Ao alterar estes dados, você sai desta conta.
remove-account = Remover { $name }
    .title = Remover “{ $name }” do Selfdesk?
    .consequence = Você sairá dela neste computador. A conta em si continua como está.
    .done = A conta foi removida do Selfdesk.
configuration = Configuração
    .lead = As configurações em vigor e a origem de cada uma.
    .all = Mostrar padrões
    .fewer = Ocultar padrões
origin-policy = Gerenciada
origin-flag = Linha de comando
origin-environment = Ambiente
origin-user-file = Suas configurações
origin-default = Padrão
settings-warnings = Não foi possível usar algumas configurações

demo = Demonstração
demo-try = Ver demonstração
demo-leave = Sair da demonstração
demo-persona = Conta de exemplo
persona-healthy = Em ordem
persona-locked = Bloqueada
persona-admin-locked = Bloqueada por um administrador
persona-expiring = Senha prestes a expirar
persona-new-starter = Pessoa recém-contratada
persona-federated = Entra por outro serviço
persona-crowded = Muitos grupos
persona-directory = Usuário do Active Directory
persona-no-way-back = Sem como recuperar o acesso
persona-developer = Desenvolvedor
sample-inbox = Celular e caixa de entrada de exemplo
    .lead = O que teria sido enviado a esta conta de exemplo.
    .empty = Nenhuma mensagem.
sample-password = Senha de exemplo
sample-authenticator = Autenticador em { $device }
sample-new-authenticator = O celular de exemplo mostra
sample-sms = SMS para { $to }
sample-phone-call = Ligação para { $to }
sample-email = E-mail para { $to }
sample-link = E-mail de verificação para { $to }
    .act = Abrir link
sample-push = Solicitação em { $to }
    .act = Aprovar
