### Machine-translated from English.

callback-done = Vous pouvez fermer cet onglet
    .next = Selfdesk termine votre connexion. Retournez-y maintenant.
callback-failed = La connexion n’a pas abouti
    .next = Retournez dans Selfdesk pour savoir pourquoi et réessayer.
callback-stray = Ce n’est pas la connexion que Selfdesk attend
    .next = Fermez cet onglet et utilisez le plus récent, ou recommencez depuis Selfdesk.

terminal-browser-opening = Terminez la connexion dans votre navigateur. S’il ne s’est pas ouvert, allez sur :
terminal-browser-manual = Pour vous connecter, ouvrez ce lien dans un navigateur sur cet ordinateur :
terminal-device = Pour vous connecter, ouvrez cette page sur n’importe quel appareil et saisissez le code :
terminal-signed-in = Session ouverte en tant que { $user }.
terminal-signed-out = Session fermée sur cet ordinateur.
terminal-not-kept = La connexion a réussi, mais la session n’a pas pu être enregistrée. Elle prend fin avec cette commande.
terminal-demo = Démo : ceci est un compte fictif.
terminal-hint-login = Exécutez : selfdesk-cli login
terminal-hint-login-again = Si le problème persiste, reconnectez-vous : selfdesk-cli login
terminal-evidence-saved = Les données de diagnostic sont enregistrées dans { $file }. Lisez-les avant de les transmettre.
terminal-hint-configure = Indiquez --domain et --client-id, ou définissez-les dans { $file }
terminal-no-copy = Aucune copie du compte n’est enregistrée. Omettez --last-seen pour interroger le service de connexion.
terminal-port-refused = Ce port est inutilisable ({ $cause }). Choisissez-en un autre ou omettez --port.
terminal-delete = Supprimer cet identifiant ? Il cessera aussitôt de fonctionner. { $credential }
terminal-deleted = Supprimé : { $credential }
terminal-hint-remove = Pour le supprimer, exécutez : selfdesk-cli credentials remove { $id }
terminal-rotate = Donner une nouvelle clé d’API au profil, puis supprimer l’ancienne dès que la nouvelle fonctionne ?
terminal-which-to-free = Tous les emplacements sont pris. Saisissez l’ID de la clé à supprimer :
terminal-hint-free = Pour supprimer une clé et continuer, ajoutez --free suivi de son ID. Pour voir les ID, exécutez : selfdesk-cli credentials list
terminal-may-stop-waiting = Cela peut prendre quelques minutes. Vous pouvez appuyer sur Ctrl+C et relancer la même commande plus tard pour terminer.
terminal-needs-yes = Rien n’a été modifié. Ajoutez --yes pour accepter sans confirmation.

notify-locked = Votre compte est verrouillé
    .body = Ouvrez Selfdesk pour savoir pourquoi et que faire.
notify-lock-lapsed = Votre compte a été verrouillé pendant un moment
    .body = Le verrouillage devrait avoir pris fin. Essayez de vous connecter.
notify-device-added = Une méthode de validation a été ajoutée à votre compte
    .body = Si ce n’était pas vous, ouvrez Selfdesk maintenant.
notify-device-removed = Une méthode de validation a été retirée de votre compte
    .body = Si ce n’était pas vous, ouvrez Selfdesk maintenant.
notify-recovery-added = Une adresse de récupération a été ajoutée à votre compte
    .body = Si ce n’était pas vous, ouvrez Selfdesk maintenant.
notify-recovery-removed = Une adresse de récupération a été retirée de votre compte
    .body = Si ce n’était pas vous, ouvrez Selfdesk maintenant.
notify-credential-added = Un identifiant cloud a été ajouté à votre compte
    .body = Si ce n’était pas vous, ouvrez Selfdesk maintenant.
notify-password-expiring = Votre mot de passe expire bientôt
    .body = Il expire le { $when }. Ouvrez Selfdesk pour le changer.
notify-password-was-expiring = Votre mot de passe expire peut-être bientôt
    .body = Il expire le { $when }, sauf si vous l’avez changé. Ouvrez Selfdesk et connectez-vous pour vérifier.
notify-session-ended = Selfdesk ne surveille plus votre compte
    .body = Votre session a pris fin. Ouvrez Selfdesk et reconnectez-vous pour continuer à recevoir les avertissements.
notify-in-demo = Démo : { $title }

report-title = Rapport d’assistance Selfdesk, { $when }
report-last-seen = Non confirmé à l’instant. Voici le dernier état connu du compte, au { $when }.
report-ended = Le service de connexion a mis fin à la session. Voici le dernier état connu du compte, au { $when }.
date-as-when = { $date }
report-no-account = Aucun compte n’a été consulté sur cet ordinateur.

bypass-code-file = Code de contournement pour la validation en deux étapes. Il ne sert qu’une fois : { $code }
