### Machine-translated from English.

credentials-lead = As chaves e senhas que ferramentas e scripts usam para acessar a Oracle Cloud em seu nome.
credentials-api-key = Chaves de API
    .lead = Para a linha de comando da Oracle, os SDKs e o Terraform.
credentials-auth-token = Tokens de autenticação
    .lead = Para o Docker e o Git.
credentials-smtp = Credenciais SMTP
    .lead = Para enviar e-mails pela Oracle Cloud.
credentials-secret-key = Chaves secretas S3
    .lead = Para ferramentas que usam o Object Storage como se fosse o Amazon S3.
credentials-database-password = Senhas de banco de dados
    .lead = Para entrar em bancos de dados Oracle.
credentials-oauth-client = Clientes OAuth 2
    .lead = Para o Oracle Analytics e o Integration. Novos clientes são criados no console da Oracle Cloud.
slots-used = { $used } de { $slots } em uso
days-old =
    { $days ->
        [0] Criada há menos de um dia
        [one] Criada há um dia
       *[other] Criada há { $days } dias
    }
due-for-replacing = Hora de substituir
credential-expires = Expira { $when }
credential-renamed = A credencial foi renomeada.
delete-credential = Excluir “{ $name }”?
    .consequence = Tudo o que usa esta credencial para de funcionar na hora. Não é possível desfazer.
    .in-use = Este computador a usa em { $profiles }. Isso para de funcionar na hora, e não é possível desfazer.
    .done = A credencial “{ $name }” foi excluída.

this-computer = Este computador
no-own-profile = A configuração da OCI neste computador não tem um perfil para sua conta.
profile-named = Perfil { $profile }
profile-is-right = As configurações e a chave dele correspondem à sua conta.
check-computer = Verificar de novo
    .done = Este computador foi verificado de novo.
add-profile = Adicionar perfil
set-up-computer = Configurar este computador
    .lead = O Selfdesk pode criar um, para que as ferramentas da Oracle funcionem aqui.
    .how = O Selfdesk cria uma chave de API e adiciona um perfil à sua configuração da OCI. A parte privada da chave nunca sai deste computador.
    .action = Configurar
profile-name = Nome do perfil
cloud-region = Região
    .optional = Região (opcional)
    .hint = Para os comandos que o Selfdesk mostra. Deixe em branco para usar sua região principal.
rotate-key = Trocar chave
    .title = Trocar a chave de { $profile }
    .how = O Selfdesk cria uma nova chave e espera até que ela funcione. Depois, passa este perfil para ela e exclui a antiga. As cópias da chave antiga em outros computadores param de funcionar.
    .shared = A chave antiga também é usada por { $profiles }. Ela não será excluída enquanto outro perfil daqui precisar dela.
free-key = Chave a excluir antes
    .why = Você atingiu o limite. Tudo o que usa a chave escolhida para de funcionar.
    .choose = Escolha uma chave
    .action = Excluir chave e continuar
key-step-making = Criando uma nova chave
key-step-uploading = Adicionando a chave à sua conta
key-step-writing-profile = Gravando o perfil
key-step-waiting = Esperando a Oracle aceitar a chave
key-step-deleting-old = Excluindo a chave antiga
stop-waiting = Parar de esperar
    .why = A Oracle pode levar alguns minutos para aceitar uma nova chave. Você não perde nada se parar de esperar.
key-works = O perfil { $profile } funciona com a nova chave.
key-not-ready = O perfil { $profile } está configurado, mas a Oracle ainda não aceitou a chave. Ele deve funcionar em alguns minutos.
key-rotation-paused = A Oracle ainda não aceitou a nova chave, por isso { $profile } continua usando a antiga. Troque a chave de novo mais tarde para concluir.
key-unfinished = A configuração de uma nova chave não foi concluída. Troque a chave para concluí-la.
old-key-kept = A chave antiga não foi excluída, porque ainda é usada por { $profiles }.
label-fingerprint = Impressão digital
label-key-file = Arquivo da chave
label-config-file = Configuração da OCI

oci-fault-byte-order-mark = O arquivo começa com uma marca de ordem de bytes (BOM), por isso nenhum perfil funciona. Salve-o como UTF-8 sem BOM.
oci-fault-repeated-section = O perfil { $subject } aparece duas vezes, por isso nenhum perfil funciona. Remova ou renomeie um deles.
oci-fault-repeated-setting = A linha { $subject } repete uma configuração, por isso nenhum perfil funciona. Remova uma das duas.
oci-fault-unreadable-line = A linha { $subject } não é uma configuração de perfil, por isso nenhum perfil funciona. Corrija-a ou remova-a.
oci-fault-loose-permissions = Outras pessoas neste computador têm acesso a { $subject }. O comando “oci setup repair-file-permissions” corrige isso.
oci-fault-missing-setting = O perfil não tem a linha { $subject }.
oci-fault-stray-characters = A linha { $subject } tem aspas, um espaço ou um comentário no valor. Remova-os.
oci-fault-wrong-tenancy = A linha tenancy está errada. O valor correto é { $subject }
oci-fault-missing-key-file = O arquivo da chave { $subject } não existe ou não pode ser lido.
oci-fault-ssh-key = { $subject } é uma chave SSH. A Oracle exige uma chave RSA no formato PEM.
oci-fault-not-a-private-key = { $subject } não é uma chave RSA privada. Pode ser a parte pública.
oci-fault-wrong-fingerprint = A linha fingerprint não corresponde ao arquivo da chave. O valor correto é { $subject }
oci-fault-key-not-registered = Sua conta não tem a chave { $subject }. Ela foi excluída ou nunca foi adicionada.

new-auth-token = Novo token de autenticação
new-smtp = Nova credencial SMTP
new-secret-key = Nova chave secreta
new-database-password = Nova senha de banco de dados
    .rules = Em geral, pelo menos 12 caracteres, com uma letra maiúscula, uma minúscula, um número e um símbolo.
    .done = A senha de banco de dados foi adicionada.
credential-purpose = Para que serve?
namespace = Namespace do Object Storage (opcional)
    .hint = O comando “oci os ns get” mostra qual é.
namespace-unknown = Substitua <namespace> pelo seu namespace do Object Storage. O comando “oci os ns get” mostra qual é.
secret-shown-once = Copie este segredo agora, porque ele não poderá ser mostrado de novo. Informe-o quando uma ferramenta pedir sua senha ou chave secreta.
secret-not-sent = A credencial foi criada, mas a Oracle não enviou o segredo, por isso você não pode usá-la. Exclua-a e crie outra no console da Oracle Cloud.
usage-docker = Docker
usage-git = Git
usage-smtp = E-mail
usage-s3 = Ferramentas S3
label-user-name = Nome de usuário
label-access-key = Chave de acesso S3
label-host = Host
label-command = Comando
