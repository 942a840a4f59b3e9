### Machine-translated from English.

credentials-lead = Les clés et mots de passe que les outils et scripts utilisent pour accéder à Oracle Cloud en votre nom.
credentials-api-key = Clés d’API
    .lead = Pour la ligne de commande et les SDK d’Oracle, et pour Terraform.
credentials-auth-token = Jetons d’authentification
    .lead = Pour Docker et Git.
credentials-smtp = Identifiants SMTP
    .lead = Pour envoyer des e-mails via Oracle Cloud.
credentials-secret-key = Clés secrètes S3
    .lead = Pour les outils qui utilisent Object Storage comme s’il s’agissait d’Amazon S3.
credentials-database-password = Mots de passe de base de données
    .lead = Pour vous connecter aux bases de données Oracle.
credentials-oauth-client = Clients OAuth 2
    .lead = Pour Oracle Analytics et Integration. Les nouveaux clients se créent dans la console Oracle Cloud.
slots-used = Utilisés : { $used } sur { $slots }
days-old =
    { $days ->
        [0] Date de moins d’un jour
        [one] Date d’un jour
       *[other] Date de { $days } jours
    }
due-for-replacing = À remplacer
credential-expires = Expiration : { $when }
credential-renamed = L’identifiant a été renommé.
delete-credential = Supprimer « { $name } » ?
    .consequence = Tout ce qui l’utilise cessera aussitôt de fonctionner. Cette action est irréversible.
    .in-use = Cet ordinateur l’utilise, dans { $profiles }. Cela cessera aussitôt de fonctionner, et cette action est irréversible.
    .done = L’identifiant « { $name } » a été supprimé.

this-computer = Cet ordinateur
no-own-profile = La configuration OCI de cet ordinateur ne contient aucun profil pour votre compte.
profile-named = Profil { $profile }
profile-is-right = Ses paramètres et sa clé correspondent à votre compte.
check-computer = Revérifier
    .done = Cet ordinateur a été revérifié.
add-profile = Ajouter un profil
set-up-computer = Configurer cet ordinateur
    .lead = Selfdesk peut en configurer un, pour que les outils d’Oracle fonctionnent ici.
    .how = Selfdesk crée une clé d’API et ajoute un profil à votre configuration OCI. La partie privée de la clé ne quitte jamais cet ordinateur.
    .action = Configurer
profile-name = Nom du profil
cloud-region = Région
    .optional = Région (facultatif)
    .hint = Pour les commandes que Selfdesk vous montre. Laissez vide pour utiliser votre région d’origine.
rotate-key = Renouveler la clé
    .title = Renouveler la clé de { $profile }
    .how = Selfdesk crée une nouvelle clé et attend qu’elle fonctionne. Il l’applique ensuite à ce profil et supprime l’ancienne. Les copies de l’ancienne clé sur d’autres ordinateurs cesseront de fonctionner.
    .shared = L’ancienne clé est aussi utilisée par { $profiles }. Elle ne sera pas supprimée tant qu’un autre profil de cet ordinateur en aura besoin.
free-key = Clé à supprimer d’abord
    .why = Tous les emplacements sont pris. Tout ce qui utilise la clé choisie cessera de fonctionner.
    .choose = Choisissez une clé
    .action = Supprimer la clé et continuer
key-step-making = Création d’une nouvelle clé
key-step-uploading = Ajout de la clé à votre compte
key-step-writing-profile = Écriture du profil
key-step-waiting = En attente de l’acceptation de la clé par Oracle
key-step-deleting-old = Suppression de l’ancienne clé
stop-waiting = Ne plus attendre
    .why = Oracle peut mettre quelques minutes à accepter une nouvelle clé. Vous ne perdez rien si vous cessez d’attendre.
key-works = Le profil { $profile } fonctionne avec sa nouvelle clé.
key-not-ready = Le profil { $profile } est configuré, mais Oracle n’a pas encore accepté sa clé. Il devrait fonctionner d’ici quelques minutes.
key-rotation-paused = Oracle n’a pas encore accepté la nouvelle clé, donc { $profile } utilise toujours l’ancienne. Relancez le renouvellement plus tard pour terminer.
key-unfinished = La configuration d’une nouvelle clé n’a pas été terminée. Renouvelez la clé pour la terminer.
old-key-kept = L’ancienne clé n’a pas été supprimée, car elle est encore utilisée par { $profiles }.
label-fingerprint = Empreinte
label-key-file = Fichier de clé
label-config-file = Configuration OCI

oci-fault-byte-order-mark = Le fichier commence par une marque d’ordre des octets (BOM), donc aucun profil ne fonctionne. Enregistrez-le en UTF-8 sans BOM.
oci-fault-repeated-section = Le profil { $subject } apparaît deux fois, donc aucun profil ne fonctionne. Retirez ou renommez l’un des deux.
oci-fault-repeated-setting = La ligne { $subject } répète un paramètre, donc aucun profil ne fonctionne. Retirez l’un des deux.
oci-fault-unreadable-line = La ligne { $subject } n’est pas un paramètre de profil, donc aucun profil ne fonctionne. Corrigez-la ou retirez-la.
oci-fault-loose-permissions = D’autres personnes sur cet ordinateur ont accès à { $subject }. La commande « oci setup repair-file-permissions » corrige cela.
oci-fault-missing-setting = Le profil n’a pas de ligne { $subject }.
oci-fault-stray-characters = La valeur de la ligne { $subject } contient des guillemets, un espace ou un commentaire. Retirez-les.
oci-fault-wrong-tenancy = La ligne tenancy est incorrecte. Elle devrait indiquer { $subject }
oci-fault-missing-key-file = Le fichier de clé { $subject } est introuvable ou illisible.
oci-fault-ssh-key = { $subject } est une clé SSH. Oracle a besoin d’une clé RSA au format PEM.
oci-fault-not-a-private-key = { $subject } n’est pas une clé RSA privée. C’est peut-être la partie publique.
oci-fault-wrong-fingerprint = La ligne fingerprint ne correspond pas au fichier de clé. Elle devrait indiquer { $subject }
oci-fault-key-not-registered = Votre compte n’a pas la clé { $subject }. Elle a été supprimée ou n’a jamais été ajoutée.

new-auth-token = Nouveau jeton d’authentification
new-smtp = Nouvel identifiant SMTP
new-secret-key = Nouvelle clé secrète
new-database-password = Nouveau mot de passe de base de données
    .rules = En général, au moins 12 caractères, dont une majuscule, une minuscule, un chiffre et un symbole.
    .done = Le mot de passe de base de données a été ajouté.
credential-purpose = Pour quel usage ?
namespace = Espace de noms Object Storage (facultatif)
    .hint = La commande « oci os ns get » l’affiche.
namespace-unknown = Remplacez <namespace> par votre espace de noms Object Storage. La commande « oci os ns get » l’affiche.
secret-shown-once = Copiez ce secret maintenant, car il ne pourra plus être affiché. Saisissez-le quand un outil vous demande votre mot de passe ou votre clé secrète.
secret-not-sent = L’identifiant a été créé, mais Oracle n’a pas envoyé son secret. Vous ne pouvez donc pas l’utiliser. Supprimez-le et créez-en un dans la console Oracle Cloud.
usage-docker = Docker
usage-git = Git
usage-smtp = E-mail
usage-s3 = Outils S3
label-user-name = Nom d’utilisateur
label-access-key = Clé d’accès
label-host = Hôte
label-command = Commande
