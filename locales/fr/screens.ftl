### Machine-translated from English.

barrier-policy = Votre organisation a désactivé les modifications dans Selfdesk.
barrier-domain = Votre organisation ne vous permet pas de modifier cet élément vous-même.
barrier-masked = Désactivez « Masquer mes infos » pour modifier cet élément.
barrier-managed-elsewhere = Votre mot de passe est géré par un autre service de connexion. Changez-le ou réinitialisez-le auprès de ce service.
barrier-cannot-change = Seul un administrateur peut changer ce mot de passe.
barrier-device-limit = Vous avez atteint le nombre de méthodes autorisé par votre organisation. Retirez-en une pour en ajouter une autre.
barrier-needs-method = Ajoutez d’abord une méthode de validation.
barrier-code-limit = Vous avez atteint le nombre de codes autorisé par votre organisation. Supprimez-en un pour en créer un autre.
barrier-slots-full = Tous les emplacements sont pris. Supprimez un identifiant que vous n’utilisez plus pour en créer un autre.
barrier-last-method = Votre seule méthode ne peut pas être retirée. Ajoutez-en d’abord une autre, ou demandez à l’assistance.
barrier-essential = Cet élément ne peut pas être retiré. Modifiez-le sur l’écran « Profil », ou demandez à l’assistance.
barrier-one-method-only = Votre organisation n’autorise qu’une méthode : seule l’assistance peut donc la remplacer.
barrier-unanswered = Choisissez d’abord ce qui se trouvait sur le téléphone.
barrier-unreadable = Selfdesk ne peut pas gérer ces éléments ici. Utilisez la page web de votre organisation.

welcome-lead = Consultez et gérez le compte Oracle avec lequel vous vous connectez au travail.
set-up-lead = Saisissez les deux informations fournies par votre administrateur.
client-id = ID client
sign-in-again = Se reconnecter
identity-confirmed = Merci, c’est bien vous. Vous pouvez maintenant envoyer votre modification.
    .unsure = Votre session est rouverte. La modification a peut-être déjà été faite : vérifiez avant de la renvoyer.
ways-back-in = Pour retrouver l’accès
session-behind-keyring = Selfdesk a besoin du trousseau pour ouvrir votre session enregistrée.
signed-out = Votre session Selfdesk est fermée.
    .browser = Votre navigateur est peut-être encore connecté.
    .end-browser = Déconnecter aussi le navigateur

current-password = Mot de passe actuel
    .why = Nécessaire pour confirmer cette modification.
show-secret = Afficher « { $field } »
hide-secret = Masquer « { $field } »
caps-lock = La touche Verr. Maj est activée.
show-typed = Afficher les mots de passe
leave-typed = Abandonner votre saisie ?
    .stay = Continuer la saisie
    .go = Abandonner
leave-secret = Vous ne l’avez pas copié et ne pourrez peut-être plus le revoir.
    .stay = Revenir
    .go = Fermer quand même
leave-enrolment = Arrêter l’ajout de cette méthode ? Il faudrait tout recommencer.
    .stay = Poursuivre
    .go = Arrêter
leave-outcome = Selfdesk attend encore la réponse. Si vous le fermez maintenant, vous ne saurez pas si cela a fonctionné.
    .stay = Attendre
    .go = Fermer quand même
try-in-console = Essayer sur le Web

nothing-on-record = Aucune information.
edit-name = Modifier le nom
edit-email = Modifier les adresses e-mail
edit-phone = Modifier les numéros de téléphone
edit-address = Modifier les adresses
edit-language = Modifier la langue et le fuseau horaire
profile-saved = Votre profil est enregistré.
account-now-has = Votre compte indique maintenant : { $value }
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
    .emptied = Vous ne pourrez plus réinitialiser un mot de passe oublié avec cette adresse.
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
    .check = Vérifier maintenant
    .was-made = Votre précédent changement de mot de passe a abouti. Utilisez le mot de passe choisi alors.
    .was-not-made = Votre précédent changement de mot de passe n’a pas abouti. L’ancien mot de passe reste valable.
new-password = Nouveau mot de passe
repeat-password = Confirmer le mot de passe
suggest-password = Suggérer un mot de passe
    .done = Enregistrez ce mot de passe dans votre gestionnaire de mots de passe avant de continuer.
    .not-copied = Vous n’avez pas copié ce mot de passe, et Selfdesk ne l’affichera plus. Enregistrez-le, puis validez le changement.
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
rule-min-unique =
    { $count ->
        [one] Au moins un caractère
       *[other] Au moins { $count } caractères différents
    }
rule-max-repeated =
    { $count ->
        [one] Aucun caractère deux fois de suite
       *[other] Aucun caractère plus de { $count } fois de suite
    }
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
rule-different-characters =
    { $count ->
        [one] Un caractère absent de votre ancien mot de passe
       *[other] { $count } caractères absents de votre ancien mot de passe
    }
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
refused-broken-rules = Le mot de passe a été refusé. Il ne respecte pas ces règles :
refused-unchecked-rules = Le mot de passe a été refusé. Il respecte toutes les règles que Selfdesk peut vérifier. La cause est sans doute parmi celles-ci :
refused-used-before = Vous avez déjà utilisé ce mot de passe. Choisissez-en un nouveau.
refused-password-is-new = Ce n’est pas votre mot de passe actuel. Il a changé depuis votre demande restée sans réponse : celui envoyé alors est sans doute le bon. Les essais erronés peuvent verrouiller votre compte.
refused-now-locked = Ce mot de passe n’a pas été accepté et votre compte est verrouillé. Ne réessayez pas : la vue d’ensemble indique comment retrouver l’accès.
refused-changed-recently = Votre mot de passe a été changé trop récemment pour l’être à nouveau.
    .until = Vous pourrez le changer le { $when }. Si c’est urgent, demandez à l’assistance.
    .later = Réessayez demain. Si c’est urgent, demandez à l’assistance.
refused-directory-rules = L’annuaire de votre organisation a refusé le mot de passe selon ses propres règles. Essayez-en un plus long, jamais utilisé, ou demandez les règles à l’assistance.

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
method-phone-call = Appel téléphonique
    .about = Codes dictés lors d’un appel
    .enter = Saisissez le numéro à appeler.
    .confirm = Saisissez le code que vous entendez lors de l’appel au { $to }.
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
    .unsure = Selfdesk ne sait pas si un code a été envoyé à { $to }. Si rien n’arrive, renvoyez-le.
code = Code
verify = Valider
qr-code = Code QR à scanner avec votre téléphone
setup-key = Impossible de le scanner ? Saisissez cette clé :
    .copy = Copier la clé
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
    .lead = Un code de contournement vous permet de vous connecter sans votre téléphone. Chacun ne sert qu’une fois.
    .empty = Vous n’avez aucun code de contournement.
unused-count =
    { $count ->
        [one] { $count } inutilisé
       *[other] { $count } inutilisés
    }
used = Utilisé ou expiré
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
    .lead = Vous pouvez vous connecter depuis ces navigateurs sans validation en deux étapes.
    .empty = Aucun navigateur de confiance.
keeps-signed-in = Reste connecté
trust-ends = La confiance expire { $when }
revoke = Révoquer
    .label = Révoquer { $name }
    .title = Ne plus faire confiance à « { $name } » ?
    .consequence = La validation en deux étapes vous y sera demandée à votre prochaine connexion.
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
    .must-be-seen = Vos réponses s’affichent pendant la saisie, pour que vous puissiez les vérifier. Arrêtez d’abord le partage d’écran.
    .unsure = Les réponses enregistrées ne peuvent pas être affichées. Enregistrez de nouveau pour savoir lesquelles sont valables.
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
request-app = Demander une application
    .search = Rechercher une application
    .empty = Il n’y a aucune application que vous puissiez demander.
withdraw = Retirer
    .label = Retirer la demande pour { $name }
    .title = Retirer votre demande pour « { $name } » ?
    .consequence = La demande sera annulée. Vous pourrez la refaire plus tard.
    .done = Votre demande a été retirée.
approvals = En attente de votre approbation
    .asked = Demande : { $when }
    .expires = Expiration : { $when }
    .who = Le service de connexion n’indique pas à Selfdesk qui fait la demande. En cas de doute, vérifiez d’abord sur la page web de votre organisation.
    .comment = Commentaire (facultatif)
decision-approve = Approuver
    .label = Approuver la demande d’accès à { $name }
    .title = Approuver la demande d’accès à « { $name } » ?
    .done = La demande a été approuvée.
decision-reject = Refuser
    .label = Refuser la demande d’accès à { $name }
    .title = Refuser la demande d’accès à « { $name } » ?
    .done = La demande a été refusée.
consents = Applications autorisées à agir en votre nom
    .given = Autorisation : { $when }
    .unnamed = Application sans nom
revoke-consent = Révoquer
    .label = Révoquer l’autorisation de { $name }
    .title = Empêcher « { $name } » d’agir en votre nom ?
    .consequence = L’application devra vous redemander l’autorisation. S’il s’agit de Selfdesk, vous devrez peut-être vous reconnecter.
    .done = L’autorisation de l’application a été révoquée.
external-accounts = Comptes associés
external-social = Compte de réseau social
    .unlinked = Vous ne pourrez plus vous connecter avec ce compte.
external-support = My Oracle Support
    .unlinked = Vous ne pourrez plus ouvrir de demandes d’assistance depuis la console Oracle Cloud tant que vous ne l’aurez pas associé à nouveau.
unlink = Dissocier
    .label = Dissocier { $name }
    .title = Dissocier « { $name } » ?
    .only-way-in = C’est peut-être votre seul moyen de vous connecter. Vérifiez d’abord que vous avez un mot de passe, sinon vous risquez de perdre l’accès.
    .done = Le compte a été dissocié.

walkthroughs = Guides
    .lead = Une aide pas à pas, en autonomie ou avec l’assistance au téléphone.
walkthrough-close = Fermer le guide
step-of = Étape { $number } sur { $total }
steps-finished = Aucune étape restante
next-step = Suivant
skip-step = Ignorer
skipped = Ignoré
show-me = Me montrer
step-forgot-password = J’ai oublié mon mot de passe
step-refused = Impossible ici
step-unreachable = Selfdesk n’a pas accès à votre compte pour le moment et ne peut donc rien vérifier. Réessayez dans un instant.
unclaimed = Était-ce vous ?
    .recent = Ces modifications ont été faites ailleurs. Si vous n’en reconnaissez pas une, quelqu’un d’autre peut peut-être accéder au compte.
    .mine = Oui, continuer
    .not-mine = Non, sécuriser mon compte
back-to-step = Revenir à l’étape { $number }
ending-confirmed = Tout est fait
ending-unfinished = Pas encore terminé
ending-not-checked = Selfdesk n’a pas pu tout vérifier
ending-still-there = Encore sur votre compte : { $things }.
ending-checked = Selfdesk a vérifié :
ending-if-stuck = Si vous avez besoin d’aide, envoyez un rapport à l’assistance pour qu’elle voie la même chose que vous.
ending-hand-over = L’assistance peut prendre le relais
    .next = Envoyez-lui un rapport pour qu’elle voie la même chose que vous.
choose-things = Choisir
change-answer = Modifier la réponse
ask-lost-phone = Qu’y avait-il sur le téléphone perdu ?
    .how = Les réponses probables sont cochées. Ne décochez que ce qui n’y était certainement pas. Un navigateur coché par erreur redemandera simplement la validation en deux étapes. Rien n’est retiré pour l’instant.
ask-old-phone = Qu’y a-t-il sur l’ancien téléphone ?
    .how = Cochez ce qui doit cesser de fonctionner. Ne cochez pas un numéro que vous gardez sur votre nouveau téléphone. Rien n’est retiré pour l’instant.
clear-phone = Les retirer
    .title = Retirer ces éléments de votre compte ?
    .consequence = Personne ne pourra plus s’en servir pour valider une connexion ou réinitialiser votre mot de passe.
review-ways = Examiner
    .title = Tous les moyens d’accès à votre compte
    .how = Les plus récents viennent en premier, si la date est connue. Un nouveau mot de passe n’en désactive aucun. Retirez ce que vous ne reconnaissez pas, ou ce que quelqu’un d’autre a pu voir. Tout ce qui s’en sert cessera aussitôt de fonctionner.
    .remove = En retirer { $count }
    .undecided = Encore à décider : { $count }
    .keep-rest = Garder le reste
keep = Garder
thing =
    .resets = Permet de réinitialiser votre mot de passe
    .pending = À vérifier
    .since = Ajout : { $when }
    .removed = Retiré
    .still-there = Toujours là
things-masked = Désactivez « Masquer mes infos » pour voir leurs noms.
things-unlisted = Cette liste est incomplète. Selfdesk n’a pas pu lire : { $kinds }.
way-password = Mot de passe
way-method = Méthode de validation
way-recovery-phone = Téléphone de récupération
way-recovery-address = Adresse de récupération
way-primary-address = Adresse principale
way-questions = Questions de sécurité
way-bypass-code = Code de contournement
way-trusted-browser = Navigateur de confiance
way-credential = Identifiant cloud
one-api-key = Clé d’API
one-auth-token = Jeton d’authentification
one-smtp = Identifiant SMTP
one-secret-key = Clé secrète S3
one-database-password = Mot de passe de base de données
one-oauth-client = Identifiant de client OAuth 2.0
recovery = Mot de passe oublié ?
    .about = Réinitialisez-le sur la page de connexion de votre organisation.
helpdesk = Votre assistance
    .about = Elle peut déverrouiller votre compte. Elle n’a jamais besoin de votre mot de passe.
    .unknown = Contactez l’assistance informatique de votre organisation. Elle n’a jamais besoin de votre mot de passe.
    .site = Site de l’assistance
doctor = Diagnostic de connexion
    .lead = Teste pas à pas la connexion entre cet ordinateur et votre compte, sans rien modifier.
    .run = Lancer les tests
    .result =
        { $count ->
            [0] Aucun test n’a échoué.
            [one] Un test a échoué.
           *[other] { $count } tests ont échoué.
        }
evidence = Enregistrer les données de diagnostic…
    .about = Pour les administrateurs : un fichier qui montre comment votre service de connexion répond. Il ne contient ni nom, ni adresse, ni identifiant.
licences = Licences
    .in-packages = Une fois installé, Selfdesk affiche aussi ici les licences de ses bibliothèques.

preferences = Préférences
language-automatic = Automatique
preference-notifications = Notifications
    .about = En cas d’expiration proche du mot de passe, de verrouillage ou de modification faite ailleurs.
preference-tray = Icône dans la barre système
    .about = Continue de surveiller votre compte une fois la fenêtre fermée.
preference-start-at-login = Lancer au démarrage
    .about = Surveille votre compte en arrière-plan, sans ouvrir la fenêtre.
accounts = Comptes
    .lead = Si vous avez un compte dans un autre domaine, vous pouvez l’ajouter et passer de l’un à l’autre.
account-open = Ouvert
switch-account = Basculer
add-account = Ajouter un compte
    .name-hint = Un nom visible de vous uniquement, par exemple « Test ».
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
persona-developer = Développeur
sample-inbox = Téléphone et e-mails fictifs
    .lead = Ce qui aurait été envoyé à ce compte fictif.
    .empty = Aucun message.
sample-password = Mot de passe fictif
sample-authenticator = Code d’authentification sur { $device }
sample-new-authenticator = Le téléphone fictif affiche
sample-sms = SMS au { $to }
sample-phone-call = Appel au { $to }
sample-email = E-mail à { $to }
sample-link = E-mail de vérification à { $to }
    .act = Ouvrir le lien
sample-push = Demande sur { $to }
    .act = Approuver
