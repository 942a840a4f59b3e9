### Machine-translated from English.

cancel = Annuler
close = Fermer
continue = Continuer
copy = Copier
copied = Copié
copy-failed = Copie impossible
delete = Supprimer
dismiss = Compris
done = Terminé
edit = Modifier
hide = Masquer
show = Afficher
reveal = Révéler
remove = Retirer
save = Enregistrer
saved = Enregistré.
save-to-file = Enregistrer sous…
try-again = Réessayer
undo = Reprendre
name = Nom
none = Aucun
not-set = Non défini
loading = Chargement…
no-matches = Aucun résultat.
not-read = Impossible de lire ces informations.
partly-read = Certaines informations n’ont pas pu être lues.
show-more = Afficher plus
shown-of = { $shown } sur { $total }
last-used = Dernière utilisation { $when }
options-for = Options pour { $name }

navigation = Écrans
screen-overview = Vue d’ensemble
screen-profile = Profil
screen-password = Mot de passe
screen-two-step = Validation en deux étapes
screen-questions = Questions de sécurité
screen-access = Accès
screen-help = Aide
screen-settings = Paramètres
refresh = Actualiser
just-now = à l’instant
updated = Actualisé { $when }
last-seen = Dernier état : { $when }
shown-as-last-seen = Voici le dernier état connu de votre compte, au { $when }. Les modifications sont impossibles pour l’instant.
mask = Masquer mes infos
    .why = Pour le partage d’écran : masque les coordonnées, les noms, les indices et les clés sur tous les écrans.
unmask = Ne plus masquer
hidden-while-masked = Invisible tant que vos informations personnelles sont masquées.
memory-only = Selfdesk ne peut pas mémoriser cette connexion.
view-lost = Selfdesk n’actualise plus cette fenêtre.
    .next = Il continue d’essayer. Si ce message reste affiché, fermez Selfdesk, puis rouvrez-le.
file-open = Vous consultez { $name }
    .report = Rapport d’assistance du { $when }. Rien ne peut être modifié ici.
    .reply = Compte enregistré. Les informations absentes sont indiquées comme inconnues.
file-close = Fermer le fichier

barrier-policy = Votre organisation a désactivé les modifications dans Selfdesk.
barrier-domain = Votre organisation ne vous permet pas de modifier cet élément vous-même.
barrier-masked = Désactivez « Masquer mes infos » pour modifier cet élément.
barrier-managed-elsewhere = Votre mot de passe est géré par un autre service de connexion. Changez-le ou réinitialisez-le auprès de ce service.
barrier-cannot-change = Seul un administrateur peut changer ce mot de passe.
barrier-device-limit = Vous avez atteint le nombre de méthodes autorisé par votre organisation. Retirez-en une pour en ajouter une autre.
barrier-needs-method = Ajoutez d’abord une méthode de validation.
barrier-code-limit = Vous avez atteint le nombre de codes autorisé par votre organisation. Supprimez-en un pour en créer un autre.

welcome-lead = Consultez et gérez votre propre compte.
set-up-lead = Saisissez les deux informations fournies par votre administrateur.
domain-url = URL du domaine
client-id = ID client
sign-in = Se connecter
sign-in-again = Se reconnecter
identity-confirmed = Merci, c’est bien vous. Vous pouvez maintenant envoyer votre modification.
cannot-sign-in = Connexion impossible ?
ways-back-in = Pour retrouver l’accès
browser-wait = Terminez la connexion dans votre navigateur
    .next = Si aucun navigateur ne s’est ouvert, copiez le lien et collez-le dans un navigateur.
copy-sign-in-link = Copier le lien de connexion
session-behind-keyring = Sans le trousseau, impossible d’ouvrir votre session enregistrée.
sign-out = Se déconnecter
    .title = Déconnecter { $user } ?
    .consequence = Selfdesk oubliera ce compte. S’il est verrouillé plus tard, Selfdesk ne pourra pas vous dire pourquoi.
signed-out = Votre session Selfdesk est fermée.
    .browser = Votre navigateur est peut-être encore connecté.
    .end-browser = Déconnecter aussi le navigateur

current-password = Mot de passe actuel
    .why = Nécessaire pour confirmer cette modification.
show-secret = Afficher « { $field } »
hide-secret = Masquer « { $field } »
caps-lock = La touche Verr. Maj est activée.
try-in-console = Essayer sur le Web

checking = Vérification de votre compte…
verdict-when-last-seen = Dernier état connu : { $verdict }
findings = Points à vérifier
remedy-unlock = Retrouver l’accès
remedy-ask-helpdesk = Contacter l’assistance
remedy-change-password = Changer le mot de passe
remedy-review-sign-ins = Sécuriser le compte
remedy-add-method = Ajouter une méthode
remedy-review-methods = Voir les méthodes
remedy-set-questions = Définir les questions
remedy-verify-email = Vérifier l’e-mail
remedy-try-signing-in = Essayer de se connecter
remedy-add-recovery-phone = Ajouter un téléphone de récupération
remedy-set-recovery-email = Définir l’e-mail de récupération
remedy-make-bypass-code = Créer un code de contournement
get-back-in = Pourriez-vous retrouver l’accès ?
lock-lapsed = Devait prendre fin
lock-not-sent = Le service de connexion n’a pas indiqué si le compte est verrouillé.
label-recovery-locked = Récupération verrouillée
label-recovery-lifts = Récupération à nouveau possible
label-recovery-lift-due = La récupération devait se déverrouiller
method-count =
    { $count ->
        [0] Aucune méthode
        [one] Une méthode
       *[other] { $count } méthodes
    }
questions-set = Définies
questions-not-set = Non définies
question-count =
    { $count ->
        [0] Aucune question
        [one] Une question
       *[other] { $count } questions
    }
password-expired = Expiré
password-expiring = Expire bientôt
password-temporary = À changer
password-expires = Expire { $when }
password-never-expires = N’expire jamais
password-expiry-unknown = Expiration inconnue
password-was-set = Défini { $when }
recent-sign-ins = Connexions récentes
label-previous-sign-in = Connexion précédente
label-failed-attempts = Échecs de connexion
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } sur un maximum de { $limit }
    }
recent-changes = Modifications récentes
    .empty = Selfdesk n’a détecté aucune modification faite ailleurs.
noticed = Détecté le { $when }
change-locked = Le compte a été verrouillé
change-unlocked = Le compte a été déverrouillé
change-device-added = Une méthode de validation a été ajoutée
change-device-removed = Une méthode de validation a été retirée
change-recovery-added = Une adresse de récupération a été ajoutée
change-recovery-removed = Une adresse de récupération a été retirée
label-computer = Ordinateur

outlook = Si vous ne pouvez pas vous connecter
    .source = D’après le dernier état connu
    .known = Certain
    .likely = Probable
clue-was-locked = Votre compte était verrouillé le { $time }.
clue-was-deactivated = Votre compte était désactivé le { $time }.
clue-was-unlocked = Votre compte n’était pas verrouillé le { $time }.
clue-attempts-had-failed =
    { $limit ->
        [0] Échecs de connexion au { $time } : { $count }.
       *[other] Échecs de connexion au { $time } : { $count } sur { $limit }.
    }
clue-had-to-change-password = Le { $time }, votre mot de passe était à changer.
clue-may-be-locked = D’autres mots de passe incorrects ont pu verrouiller votre compte depuis.
clue-lock-has-lifted = Le verrouillage a normalement pris fin automatiquement { $when }.
clue-password-has-expired = Votre mot de passe a expiré { $when }, sauf si vous l’avez changé depuis.
clue-session-ran-out = Rien n’indiquait de problème. La session a sans doute simplement expiré.

edit-profile = Modifier le profil
    .done = Votre profil est enregistré.
    .now = Votre compte indique maintenant : { $value }
nothing-on-record = Aucune information.
section-name = Nom
section-email = E-mail
section-phone = Téléphone
section-address = Adresses
section-work-address = Adresse professionnelle
section-home-address = Adresse personnelle
section-work = Travail
section-language = Langue et fuseau horaire
section-custom = Informations propres à votre organisation
section-posix = POSIX
section-self-registration = Auto-inscription
section-terms-of-use = Conditions d’utilisation
section-tags = Étiquettes
section-capabilities = Fonctionnalités
section-credentials = Identifiants
section-database = Base de données
section-cross-sso = Connexion entre locataires
section-account = Compte
section-sign-in = Connexion
section-password = Mot de passe
section-two-step = Validation en deux étapes
section-questions = Questions de sécurité
section-general = Général
field-honorific-prefix = Civilité
field-given-name = Prénom
field-middle-name = Deuxième prénom
field-family-name = Nom de famille
field-honorific-suffix = Suffixe
field-display-name = Nom d’affichage
field-nickname = Surnom
field-user-name = Nom d’utilisateur
field-title = Fonction
field-user-type = Type
field-organization = Organisation
field-division = Division
field-department = Service
field-manager = Responsable
field-employee-number = Matricule
field-cost-center = Centre de coûts
field-primary-email = E-mail principal
field-recovery-email = E-mail de récupération
field-mobile-phone = Téléphone mobile
field-work-phone = Téléphone professionnel
field-home-phone = Téléphone personnel
field-street = Rue
field-locality = Ville
field-region = État ou région
field-postal-code = Code postal
field-country = Pays
field-language = Langue
field-locale = Format régional
field-time-zone = Fuseau horaire
contact-work = Travail
contact-home = Domicile
contact-mobile = Mobile
contact-recovery = Récupération
contact-fax = Fax
contact-pager = Bipeur
contact-other = Autre
primary = Principal
verified = Vérifié
not-verified = Non vérifié
pending = À vérifier
resend-email = Renvoyer l’e-mail
    .done = Un e-mail de vérification a été envoyé à { $address }.
cancel-pending = Abandonner la modification
    .title = Abandonner le passage à { $address } ?
    .consequence = Votre adresse reste { $address }.
    .done = La modification a été abandonnée.
all-details = Toutes les informations
    .lead = Tout ce que le service de connexion conserve à votre sujet, sauf les données secrètes.
    .search = Rechercher une information

your-password = Votre mot de passe
label-managed-by = Géré par
another-service = Un autre service de connexion
your-directory = L’annuaire de votre organisation
directory-rules = L’annuaire de votre organisation fixe les règles et la date d’expiration. Le nouveau mot de passe est vérifié quand vous l’envoyez.
directory-may-check = Votre compte provient d’un annuaire, qui peut avoir ses propres règles et sa propre date d’expiration.
password-rules = Règles pour un nouveau mot de passe
change-password = Changer le mot de passe
    .done = Votre mot de passe a été changé. Mettez-le à jour partout où il est enregistré.
new-password = Nouveau mot de passe
repeat-password = Confirmer le mot de passe
mark-met = Respectée
mark-unmet = Non respectée
mark-later = Vérifiée à l’envoi
rules-unmet =
    { $count ->
        [0] Toutes les règles sont respectées.
        [one] Une règle n’est pas respectée.
       *[other] { $count } règles ne sont pas respectées.
    }
rule-min-length =
    { $count ->
        [one] Au moins un caractère
       *[other] Au moins { $count } caractères
    }
rule-max-length = Au plus { $count } caractères
rule-min-upper =
    { $count ->
        [one] Une majuscule
       *[other] { $count } majuscules
    }
rule-min-lower =
    { $count ->
        [one] Une minuscule
       *[other] { $count } minuscules
    }
rule-min-letters =
    { $count ->
        [one] Une lettre
       *[other] { $count } lettres
    }
rule-min-digits =
    { $count ->
        [one] Un chiffre
       *[other] { $count } chiffres
    }
rule-min-letters-or-digits =
    { $count ->
        [one] Une lettre ou un chiffre
       *[other] { $count } lettres ou chiffres
    }
rule-min-symbols =
    { $count ->
        [one] Un symbole
       *[other] { $count } symboles
    }
rule-max-symbols =
    { $count ->
        [one] Au plus { $count } symbole
       *[other] Au plus { $count } symboles
    }
rule-min-unique = Caractères différents : au moins { $count }
rule-max-repeated = Caractères identiques à la suite : au plus { $count }
rule-starts-with-letter = Commence par une lettre
rule-no-first-name = Sans votre prénom
rule-no-last-name = Sans votre nom de famille
rule-no-user-name = Sans votre nom d’utilisateur
rule-required-characters = Contient { $items }
rule-allowed-characters = Contient uniquement { $items }
rule-banned-characters = Caractères interdits : { $items }
rule-banned-words = Mots interdits : { $items }
rule-no-personal-details = Sans vos informations personnelles
rule-no-dictionary-words = Sans mots courants
rule-different-characters = Caractères absents de l’ancien : au moins { $count }
rule-history =
    { $count ->
        [one] Différent de votre dernier mot de passe
       *[other] Différent de vos { $count } derniers mots de passe
    }
rule-min-age =
    { $count ->
        [one] Au plus un changement par jour
       *[other] Au plus un changement tous les { $count } jours
    }

two-step-lead = Un second contrôle à la connexion, pour que votre mot de passe seul ne suffise pas.
methods = Vos méthodes
    .empty = Vous n’avez pas encore de méthode de validation.
platform-ios = iOS
platform-android = Android
platform-windows = Windows
add-method = Ajouter une méthode
    .title = Ajouter une méthode de validation
    .done = La méthode a été ajoutée.
method-totp = Application d’authentification
    .about = Codes de l’application de votre choix
    .confirm = Scannez ce code avec votre application d’authentification, puis saisissez le code qu’elle affiche.
method-push = Oracle Mobile Authenticator
    .about = Approuvez les connexions d’un geste
    .confirm = Dans Oracle Mobile Authenticator sur votre téléphone, ajoutez un compte et scannez ce code.
method-sms = SMS
    .about = Codes envoyés sur votre téléphone
    .enter = Saisissez le numéro de mobile qui recevra les codes.
    .confirm = Saisissez le code envoyé au { $to }.
method-email = E-mail
    .about = Codes envoyés à votre adresse principale
    .confirm = Saisissez le code envoyé à { $to }.
method-passkey = Clé d’accès ou clé de sécurité
    .about = Ouvre la page web de votre organisation
recovery-phone = Téléphone de récupération
    .about = Pour réinitialiser un mot de passe oublié
    .enter = Saisissez le numéro de mobile qui doit recevoir un code si vous oubliez votre mot de passe.
    .done = Le téléphone de récupération a été ajouté.
for-recovery = Récupération
your-address = votre adresse principale
country-code = Indicatif du pays
phone-number = Numéro de téléphone
send-code = Envoyer le code
resend-code = Renvoyer le code
    .done = Un nouveau code a été envoyé.
code = Code
verify = Valider
qr-code = Code QR à scanner avec votre téléphone
setup-key = Impossible de le scanner ? Saisissez cette clé :
setup-key-settings = Avec la clé, réglez l’application sur { $algorithm }, { $digits } chiffres et { $seconds } secondes.
waiting-for-phone = En attente de votre téléphone…
keep-waiting = Attendre encore
make-preferred = Définir comme préférée
    .meaning = La méthode « { $name } » sera proposée en premier à la connexion.
    .done = « { $name } » est maintenant votre méthode préférée.
rename = Renommer
    .title = Renommer « { $name } »
    .done = La méthode a été renommée.
remove-method =
    .title = Retirer « { $name } » ?
    .consequence = Vous ne pourrez plus valider de connexion avec cette méthode.
    .done = La méthode « { $name } » a été retirée.
last-method = « { $name } » est votre seule méthode
    .why = Sans elle, vous ne pourriez pas valider de connexion. Ajoutez une autre méthode, puis retirez celle-ci.
bypass-codes = Codes de contournement
    .lead = Chacun permet de vous connecter une fois sans votre téléphone.
    .empty = Vous n’avez aucun code de contournement.
unused-count =
    { $count ->
        [one] { $count } inutilisé
       *[other] { $count } inutilisés
    }
used = Utilisé
code-number = Code de contournement { $number }
made-on = Créé le { $when }
new-code = Nouveau code
    .title = Créer un code de contournement ?
    .why = Toute personne qui a votre mot de passe et ce code peut se connecter une fois à votre place.
    .action = Créer le code
    .made = Votre nouveau code de contournement
    .keep = Conservez-le en lieu sûr, à l’écart de votre téléphone. Ne le dictez jamais à personne.
delete-code = Supprimer « { $name } » ?
    .label = Supprimer { $name }
    .consequence = Il cessera aussitôt de fonctionner.
    .done = Le code de contournement a été supprimé.
trusted-browsers = Navigateurs de confiance
    .lead = La deuxième étape n’y est pas demandée.
    .empty = Aucun navigateur de confiance.
keeps-signed-in = Reste connecté
trust-ends = La confiance expire { $when }
revoke = Révoquer
    .label = Révoquer { $name }
    .title = Ne plus faire confiance à « { $name } » ?
    .consequence = La deuxième étape y sera demandée à la prochaine connexion.
    .done = La confiance a été révoquée.
revoke-all = Tout révoquer
    .title = Ne plus faire confiance aux { $count } navigateurs ?

questions-lead = Elles aident à prouver votre identité si vous oubliez votre mot de passe.
questions-not-for-recovery = Votre organisation n’utilise pas les questions de sécurité pour réinitialiser les mots de passe.
your-questions = Vos questions
    .lead = Les réponses ne sont jamais affichées, pas même pour vous.
    .empty = Vous n’avez pas encore de questions de sécurité.
question-number = Question { $number }
hint-is = Indice : { $hint }
no-hint = Aucun indice
change-questions = Modifier les questions
set-questions = Définir les questions
    .rules =
        { $length ->
            [one] Donnez une réponse différente à chaque question.
           *[other] Donnez à chaque question une réponse différente, d’au moins { $length } caractères.
        }
    .done = Vos questions de sécurité sont enregistrées.
choose-question = Choisissez une question
answer = Réponse
hint-optional = Indice (facultatif)
questions-as-factor = Utiliser aussi ces questions pour la validation en deux étapes
    .failed = Vos questions sont enregistrées, mais n’ont pas pu être activées pour la validation en deux étapes.

access-lead = Les applications, groupes et rôles associés à votre compte.
access-search = Rechercher applications, groupes et rôles
match-count =
    { $count ->
        [0] Aucun résultat.
        [one] Un résultat
       *[other] { $count } résultats
    }
apps = Applications
open = Ouvrir
    .label = Ouvrir { $name }
favourite = Favori : { $name }
indirect = Via un autre groupe
app-roles = Rôles d’application
administrator = Administrateur
app-accounts = Comptes dans les applications
requests = Vos demandes
request-status-created = En attente
request-status-in-progress = À l’étude
request-status-approved = Approuvée
request-status-complete = Accordée
request-status-rejected = Refusée
request-status-canceled = Annulée
request-status-expired = Expirée
request-status-failed = Échec
request-group = Demander un groupe
    .search = Rechercher un groupe
    .empty = Il n’y a aucun groupe que vous puissiez demander.
    .why = Pourquoi avez-vous besoin du groupe { $name } ?
    .action = Envoyer la demande
    .done = Votre demande a été envoyée.

walkthroughs = Guides
    .lead = Une aide pas à pas, en autonomie ou avec l’assistance au téléphone.
walkthrough-close = Fermer le guide
step-of = Étape { $number } sur { $total }
steps-finished = Aucune étape restante
next-step = Suivant
skip-step = Ignorer
skipped = Ignoré
show-me = Me montrer
ending-confirmed = Tout est fait
    .next = Selfdesk a vérifié : c’est bien pris en compte.
ending-hand-over = L’assistance peut prendre le relais
    .next = Envoyez-lui un rapport pour qu’elle voie la même chose que vous.
recovery = Mot de passe oublié ?
    .about = Réinitialisez-le sur la page de connexion de votre organisation.
    .open = Réinitialiser le mot de passe
helpdesk = Votre assistance
    .about = Elle peut déverrouiller votre compte. Elle n’a jamais besoin de votre mot de passe.
    .unknown = Contactez l’assistance informatique de votre organisation. Elle n’a jamais besoin de votre mot de passe.
    .site = Site de l’assistance
report = Rapport d’assistance
    .lead = Un résumé de votre compte pour un ticket d’assistance. Il ne contient jamais de mot de passe ni de code.
    .make = Créer un rapport
    .open = Ouvrir un rapport…
    .check = Voici le texte à copier. Le fichier enregistré en contient davantage. Rien ne sort d’ici tant que vous ne l’avez pas copié ou enregistré.
    .full = Inclure les informations personnelles
    .show-file = Afficher le contenu du fichier enregistré
    .copy = Copier pour l’assistance
doctor = Diagnostic de connexion
    .lead = Teste chaque maillon entre cet ordinateur et votre compte, sans rien modifier.
    .run = Lancer les tests
    .result =
        { $count ->
            [0] Aucun test n’a échoué.
            [one] Un test a échoué.
           *[other] { $count } tests ont échoué.
        }
evidence = Enregistrer les données de diagnostic…
    .about = Pour les administrateurs : un fichier qui montre comment votre service de connexion répond. Il ne contient ni nom, ni adresse, ni identifiant.

preferences = Préférences
language-automatic = Automatique
preference-notifications = Notifications
    .about = En cas d’expiration proche du mot de passe, de verrouillage ou de modification faite ailleurs.
preference-tray = Icône dans la barre système
    .about = Continue de surveiller votre compte une fois la fenêtre fermée.
preference-start-at-login = Lancer au démarrage
    .about = Surveille votre compte en arrière-plan, sans ouvrir la fenêtre.
accounts = Comptes
    .lead = Chacun a son propre domaine et sa propre connexion.
main-account = Compte principal
account-open = Ouvert
switch-account = Basculer
add-account = Ajouter un compte
    .name-hint = Pour vous uniquement, par exemple « Test ».
edit-account = Modifier le compte
    .consequence = Modifier ces informations vous déconnecte de ce compte.
remove-account = Retirer { $name }
    .title = Retirer « { $name } » de Selfdesk ?
    .consequence = Sa session sera fermée sur cet ordinateur. Le compte lui-même reste inchangé.
    .done = Le compte a été retiré de Selfdesk.
configuration = Configuration
    .lead = Les paramètres en vigueur et leur origine.
    .all = Afficher les valeurs par défaut
    .fewer = Masquer les valeurs par défaut
origin-policy = Géré
origin-flag = Ligne de commande
origin-environment = Environnement
origin-user-file = Vos paramètres
origin-default = Par défaut
settings-warnings = Certains paramètres n’ont pas pu être utilisés
about = Selfdesk { $version } est indépendant d’Oracle.

demo = Démo
demo-try = Essayer la démo
demo-leave = Quitter la démo
demo-persona = Compte fictif
persona-healthy = Tout va bien
persona-locked = Verrouillé
persona-admin-locked = Verrouillé par un admin
persona-expiring = Mot de passe bientôt expiré
persona-new-starter = Nouvelle recrue
persona-federated = Connexion externe
persona-crowded = Très nombreux groupes
persona-directory = Utilisateur Active Directory
persona-no-way-back = Aucun moyen de retrouver l’accès
sample-inbox = Téléphone et e-mails fictifs
    .lead = Ce qui aurait été envoyé à ce compte fictif.
    .empty = Aucun message.
sample-password = Mot de passe fictif
sample-authenticator = Code d’authentification sur { $device }
sample-new-authenticator = Le téléphone fictif affiche
sample-sms = SMS au { $to }
sample-email = E-mail à { $to }
sample-link = E-mail de vérification à { $to }
    .act = Ouvrir le lien
sample-push = Demande sur { $to }
    .act = Approuver
