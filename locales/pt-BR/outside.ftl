### Machine-translated from English.

callback-done = Você pode fechar esta aba
    .next = O Selfdesk está concluindo seu login. Volte para ele agora.
callback-failed = O login não foi concluído
    .next = Volte ao Selfdesk para ver o motivo e tentar novamente.
callback-stray = Este não é o login que o Selfdesk está esperando
    .next = Feche esta aba e use a mais recente, ou comece de novo pelo Selfdesk.

terminal-browser-opening = Conclua o login no navegador. Se ele não abriu, acesse:
terminal-browser-manual = Para entrar, abra este link em um navegador neste computador:
terminal-device = Para entrar, abra esta página em qualquer dispositivo e digite o código:
terminal-signed-in = Você entrou como { $user }.
terminal-signed-out = Você saiu da conta neste computador.
terminal-not-kept = Você entrou, mas não foi possível salvar a sessão, por isso ela termina com este comando.
terminal-demo = Demonstração: esta é uma conta de exemplo.
terminal-hint-login = Execute: selfdesk-cli login
terminal-hint-login-again = Se continuar acontecendo, entre novamente: selfdesk-cli login
terminal-evidence-saved = As evidências foram salvas em { $file }. Leia o arquivo antes de repassá-lo.
terminal-hint-configure = Informe --domain e --client-id ou defina-os em { $file }
terminal-no-copy = Não há cópia salva da conta. Omita --last-seen para consultar o serviço de login.
terminal-port-refused = Não é possível usar essa porta ({ $cause }). Escolha outra ou omita --port.
terminal-delete = Excluir esta credencial? Ela para de funcionar na hora. { $credential }
terminal-deleted = Excluída: { $credential }
terminal-hint-remove = Para excluí-la, execute: selfdesk-cli credentials remove { $id }
terminal-rotate = Dar uma nova chave de API ao perfil e excluir a antiga assim que a nova funcionar?
terminal-which-to-free = Você atingiu o limite. Digite o ID da chave a excluir:
terminal-hint-free = Para excluir uma chave e continuar, adicione --free com o ID dela. Para ver os IDs, execute: selfdesk-cli credentials list
terminal-may-stop-waiting = Isso pode levar alguns minutos. Você pode pressionar Ctrl+C e executar o mesmo comando mais tarde para concluir.
terminal-needs-yes = Nada foi alterado. Adicione --yes para concordar sem pedido de confirmação.

notify-locked = Sua conta está bloqueada
    .body = Abra o Selfdesk para ver o motivo e o que fazer.
notify-lock-lapsed = Sua conta ficou bloqueada por um tempo
    .body = O bloqueio já deve ter terminado. Tente entrar.
notify-device-added = Um método de verificação foi adicionado à sua conta
    .body = Se não foi você, abra o Selfdesk agora.
notify-device-removed = Um método de verificação foi removido da sua conta
    .body = Se não foi você, abra o Selfdesk agora.
notify-recovery-added = Um endereço de recuperação foi adicionado à sua conta
    .body = Se não foi você, abra o Selfdesk agora.
notify-recovery-removed = Um endereço de recuperação foi removido da sua conta
    .body = Se não foi você, abra o Selfdesk agora.
notify-credential-added = Uma credencial de nuvem foi adicionada à sua conta
    .body = Se não foi você, abra o Selfdesk agora.
notify-password-expiring = Sua senha expira em breve
    .body = Expiração: { $when }. Abra o Selfdesk para alterá-la.
notify-password-was-expiring = Sua senha pode expirar em breve
    .body = Expiração: { $when }, a menos que você já a tenha alterado. Abra o Selfdesk e entre para conferir.
notify-session-ended = O Selfdesk não está mais monitorando sua conta
    .body = Sua sessão terminou. Abra o Selfdesk e entre novamente para continuar recebendo avisos.
notify-in-demo = Demonstração: { $title }

report-title = Relatório de suporte do Selfdesk, { $when }
report-last-seen = Não confirmado agora. Esta é a conta como estava na última consulta ({ $when }).
report-ended = O serviço de login encerrou a sessão. Esta é a conta como estava na última consulta ({ $when }).
date-as-when = em { $date }
report-no-account = Nenhuma conta foi lida neste computador.

bypass-code-file = Código de bypass para a verificação em duas etapas. Funciona uma única vez: { $code }
