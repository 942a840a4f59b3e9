### Machine-translated from English.

cancel = Annuler
close = Fermer
continue = Continuer
create = Créer
copy = Copier
copy-named = Copier : { $name }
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
screen-credentials = Identifiants cloud
screen-help = Aide
screen-settings = Paramètres
about = À propos
    .title = À propos de Selfdesk
    .version = Version { $version }
    .licence = Selfdesk est open source, sous licence MIT ou Apache 2.0.
    .independent = Il n’est ni conçu ni approuvé par Oracle.
refresh = Actualiser
just-now = à l’instant
updated = Actualisé { $when }
last-seen = Dernier état : { $when }
shown-as-last-seen = Voici le dernier état connu de votre compte, au { $when }. Vous ne pourrez rien modifier tant que Selfdesk n’y aura pas de nouveau accès.
mask = Masquer mes infos
    .why = Pour le partage d’écran : masque les coordonnées, les noms, les indices et les clés sur tous les écrans.
unmask = Ne plus masquer
hidden-while-masked = Invisible tant que vos informations personnelles sont masquées.
memory-only = Selfdesk ne peut pas mémoriser cette connexion.
view-lost = Selfdesk n’actualise plus cette fenêtre.
    .next = Il continue d’essayer. Si ce message reste affiché, fermez Selfdesk, puis rouvrez-le.
file-open = Vous consultez { $name }
    .report = Ceci est un rapport d’assistance du { $when }. Rien ne peut être modifié ici.
    .reply = Ceci est une copie enregistrée d’un compte. Ce qui manque dans le fichier est indiqué comme inconnu.
file-close = Fermer le fichier
domain-url = URL du domaine
sign-in = Se connecter
    .with-company = Utilisez votre compte { $company }.
cannot-sign-in = Connexion impossible ?
browser-wait = Terminez la connexion dans votre navigateur
    .next = Si aucun navigateur ne s’est ouvert, copiez le lien et collez-le dans un navigateur.
    .refused = Si le navigateur affiche une erreur, vérifiez l’URL du domaine et l’ID client dans les paramètres.
copy-sign-in-link = Copier le lien de connexion
stop-waiting = Ne plus attendre
    .why = Oracle peut mettre quelques minutes à accepter une nouvelle clé. Vous ne perdez rien si vous cessez d’attendre.
password-may-be-new = Votre nouveau mot de passe est peut-être déjà en vigueur. Essayez-le d’abord à la prochaine connexion.
sign-out = Se déconnecter
    .title = Déconnecter { $user } ?
    .consequence = Selfdesk supprimera de cet ordinateur sa copie de votre compte. Si votre compte est verrouillé plus tard, Selfdesk ne pourra pas vous dire pourquoi.
report = Rapport d’assistance
    .lead = Un résumé de votre compte pour un ticket d’assistance. Il ne contient jamais de mot de passe ni de code.
    .make = Créer un rapport
    .open = Ouvrir un rapport…
    .check = Copiez ce résumé dans votre ticket, ou enregistrez-le dans un fichier avec plus de détails techniques. Selfdesk ne l’envoie à personne.
    .full = Inclure les informations personnelles
    .show-file = Afficher le contenu du fichier enregistré
    .copy = Copier pour l’assistance
main-account = Compte principal

checking = Vérification de votre compte…
verdict-when-last-seen = Dernier état connu : { $verdict }
locked-out = Votre compte est verrouillé.
    .for-now = Votre compte est verrouillé. Le verrouillage prend fin { $when }.
    .lapsed = Votre compte était verrouillé, et le verrouillage devait prendre fin { $when }. Essayez de vous connecter.
    .reason = { $reason }.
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
remedy-review-credentials = Voir les identifiants
reset-password = Réinitialiser le mot de passe
get-back-in = Pourriez-vous retrouver l’accès ?
lock-began = Date du verrouillage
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
no-method-works = Aucune méthode ne fonctionne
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
clue-password-was-changed = Vous avez changé votre mot de passe le { $time }. Connectez-vous avec le nouveau.
clue-second-steps-had-failed =
    { $limit ->
        [0] Échecs de validation en deux étapes au { $time } : { $count }.
       *[other] Échecs de validation en deux étapes au { $time } : { $count } sur { $limit }.
    }
clue-no-method-worked = Le { $time }, aucune de vos méthodes de validation ne fonctionnait.
clue-may-be-locked = D’autres échecs ont pu verrouiller votre compte depuis.
clue-lock-has-lifted = Le verrouillage a normalement pris fin automatiquement { $when }.
clue-password-has-expired = Votre mot de passe a expiré { $when }, sauf si vous l’avez changé depuis.
clue-session-ran-out = Rien n’empêchait la connexion dans le dernier état connu de votre compte. Votre session a sans doute simplement expiré.
clue-cause-unknown = Selfdesk n’a trouvé aucune cause, mais n’a pas pu tout vérifier. La session a peut-être simplement expiré.
