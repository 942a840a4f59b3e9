### Machine-translated from English.

cancel = Cancelar
close = Fechar
continue = Continuar
create = Criar
copy = Copiar
copy-named = Copiar: { $name }
copied = Copiado
copy-failed = Não foi possível copiar
delete = Excluir
dismiss = Dispensar
done = Concluído
edit = Editar
hide = Ocultar
show = Mostrar
reveal = Revelar
remove = Remover
save = Salvar
saved = Salvo.
save-to-file = Salvar em arquivo
try-again = Tentar novamente
undo = Desfazer
name = Nome
none = Nenhum
not-set = Não definido
loading = Carregando…
no-matches = Nenhum resultado.
not-read = Não foi possível ler isto.
partly-read = Não foi possível ler alguns dados.
show-more = Mostrar mais
shown-of = { $shown } de { $total }
last-used = Último uso: { $when }
options-for = Opções de { $name }

navigation = Telas
screen-overview = Visão geral
screen-profile = Perfil
screen-password = Senha
screen-two-step = Verificação em duas etapas
screen-questions = Perguntas de segurança
screen-access = Acesso
screen-credentials = Credenciais de nuvem
screen-help = Ajuda
screen-settings = Configurações
about = Sobre
    .title = Sobre o Selfdesk
    .version = Versão { $version }
    .licence = O Selfdesk tem código aberto, sob a licença MIT ou Apache 2.0.
    .independent = Ele não é feito nem endossado pela Oracle.
refresh = Atualizar
just-now = agora mesmo
updated = Atualizado { $when }
last-seen = Última consulta: { $when }
shown-as-last-seen = Esta é sua conta como estava na última consulta ({ $when }). Você não pode fazer alterações até o Selfdesk conseguir acessá-la de novo.
mask = Ocultar dados pessoais
    .why = Para compartilhar a tela: oculta dados de contato, nomes, dicas e chaves em todas as telas.
unmask = Parar de ocultar
hidden-while-masked = Não aparece enquanto os dados pessoais estão ocultos.
memory-only = O Selfdesk não consegue guardar este login.
view-lost = O Selfdesk parou de atualizar esta janela.
    .next = Ele continua tentando. Se esta mensagem não sumir, feche o Selfdesk e abra-o de novo.
file-open = Você está lendo { $name }
    .report = Este é um relatório de suporte ({ $when }). Nada aqui pode ser alterado.
    .reply = Esta é uma cópia salva de uma conta. O que falta no arquivo aparece como desconhecido.
file-close = Fechar arquivo
domain-url = URL do domínio
sign-in = Entrar
    .with-company = Use sua conta { $company }.
cannot-sign-in = Não consegue entrar?
browser-wait = Conclua o login no navegador
    .next = Se nenhum navegador abriu, copie o link e cole-o em um.
    .refused = Se o navegador mostrar um erro, confira a URL do domínio e o ID do cliente nas configurações.
copy-sign-in-link = Copiar link de login
stop-waiting = Parar de esperar
    .why = A Oracle pode levar alguns minutos para aceitar uma nova chave. Você não perde nada se parar de esperar.
password-may-be-new = Sua nova senha talvez já esteja valendo. No próximo login, tente-a primeiro.
sign-out = Sair
    .title = Sair da conta de { $user }?
    .consequence = O Selfdesk remove deste computador a cópia que guarda da sua conta. Se ela for bloqueada depois, ele não poderá mostrar o motivo.
report = Relatório de suporte
    .lead = Um resumo da sua conta para um chamado de suporte. Nunca contém senhas nem códigos.
    .make = Criar relatório
    .open = Abrir relatório…
    .check = Copie este resumo para seu chamado ou salve-o em um arquivo com mais detalhes técnicos. O Selfdesk não o envia a ninguém.
    .full = Incluir dados pessoais
    .show-file = Mostrar o conteúdo do arquivo salvo
    .copy = Copiar para o suporte
main-account = Conta principal

checking = Verificando sua conta…
verdict-when-last-seen = Na última consulta: { $verdict }
locked-out = Sua conta está bloqueada.
    .for-now = Sua conta está bloqueada. O bloqueio termina { $when }.
    .lapsed = Sua conta foi bloqueada, e o bloqueio deve ter terminado { $when }. Tente entrar.
    .reason = { $reason }.
findings = Pontos de atenção
remedy-unlock = Recuperar acesso
remedy-ask-helpdesk = Falar com o suporte
remedy-change-password = Alterar senha
remedy-review-sign-ins = Proteger conta
remedy-add-method = Adicionar método
remedy-review-methods = Revisar métodos
remedy-set-questions = Definir perguntas
remedy-verify-email = Verificar e-mail
remedy-try-signing-in = Tentar entrar
remedy-add-recovery-phone = Adicionar celular de recuperação
remedy-set-recovery-email = Definir e-mail de recuperação
remedy-make-bypass-code = Criar código de bypass
remedy-review-credentials = Revisar credenciais
reset-password = Redefinir senha
get-back-in = Você conseguiria recuperar o acesso?
lock-began = Quando foi bloqueada
lock-not-sent = O serviço de login não informou se a conta está bloqueada.
label-recovery-locked = Recuperação bloqueada
label-recovery-lifts = A recuperação será liberada
label-recovery-lift-due = A recuperação deve ter sido liberada
method-count =
    { $count ->
        [0] Nenhum método
        [one] Um método
       *[other] { $count } métodos
    }
no-method-works = Nenhum método funciona
questions-set = Definidas
questions-not-set = Não definidas
question-count =
    { $count ->
        [0] Nenhuma pergunta
        [one] Uma pergunta
       *[other] { $count } perguntas
    }
password-expired = Expirada
password-expiring = Expira em breve
password-temporary = Precisa ser alterada
password-expires = Expira { $when }
password-never-expires = Nunca expira
password-expiry-unknown = Expiração desconhecida
password-was-set = Definida { $when }
recent-sign-ins = Logins recentes
label-previous-sign-in = Login anterior
label-failed-attempts = Tentativas com falha
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } de um limite de { $limit }
    }
recent-changes = Alterações recentes
    .empty = O Selfdesk não detectou alterações feitas em outro lugar.
noticed = Detectada { $when }
label-computer = Computador

outlook = Se você não consegue entrar
    .source = Com base na última consulta à conta
    .known = Confirmado
    .likely = Provável
clue-was-locked = Na última consulta ({ $time }), sua conta estava bloqueada.
clue-was-deactivated = Na última consulta ({ $time }), sua conta estava desativada.
clue-was-unlocked = Na última consulta ({ $time }), sua conta não estava bloqueada.
clue-attempts-had-failed =
    { $limit ->
        [0] Tentativas com falha na última consulta ({ $time }): { $count }.
       *[other] Tentativas com falha na última consulta ({ $time }): { $count } de { $limit }.
    }
clue-had-to-change-password = Na última consulta ({ $time }), sua senha precisava ser alterada.
clue-password-was-changed = Você alterou sua senha em { $time }. Entre com a nova.
clue-second-steps-had-failed =
    { $limit ->
        [0] Tentativas de verificação em duas etapas com falha na última consulta ({ $time }): { $count }.
       *[other] Tentativas de verificação em duas etapas com falha na última consulta ({ $time }): { $count } de { $limit }.
    }
clue-no-method-worked = Na última consulta ({ $time }), nenhum dos seus métodos de verificação funcionava.
clue-may-be-locked = Desde então, outras tentativas com falha podem ter bloqueado sua conta.
clue-lock-has-lifted = O bloqueio deve ter terminado sozinho { $when }.
clue-password-has-expired = Sua senha expirou { $when }, a menos que você já a tenha alterado.
clue-session-ran-out = Nada impedia o login na última consulta à sua conta. É provável que sua sessão tenha apenas expirado.
clue-cause-unknown = O Selfdesk não encontrou uma causa, mas não conseguiu verificar tudo. A sessão pode ter apenas expirado.
