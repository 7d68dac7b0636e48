# Model-written. No native speaker has reviewed it.
Answer "{label}".: Répondez à « {label} ».
Back to the text: Retour au texte
Back to {title}: Retour à {title}
Caution: Attention
Choose a rating from 1 to {max}.: Choisissez une note de 1 à {max}.
Choose a rating or write a message.: Choisissez une note ou écrivez un message.
Danger: Danger
Details: Précisions
Dish: Plat
Email: E-mail
Files cannot be sent, only text.: Vous ne pouvez envoyer que du texte, pas de fichiers.
Fill in "{label}".: Remplissez le champ « {label} ».
Home: Accueil
Important: Important
Info: Info
Message: Message
Name: Nom
Next »: Suivant »
Note: Remarque
Page not found: Page introuvable
Page {number}: Page {number}
Pick from the choices for "{label}".: Choisissez parmi les réponses proposées pour « {label} ».
Posts: Articles
« Previous: « Précédent
Rating (1 to {max}, or 0 for none): Note (de 1 à {max}, ou 0 pour ne pas noter)
Recipes: Recettes
Search: Recherche
Send again: Renvoyer
Send the message as a form, either URL-encoded or multipart.: Envoyez le message sous forme de formulaire, encodé en URL ou en multipart.
Shorten "{label}" from {length} to {max} characters.: Raccourcissez « {label} » de {length} à {max} caractères.
Subject: Objet
Thank you: Merci
That is a lot of messages at once. Please try again in a minute.: Cela fait beaucoup de messages à la fois. Réessayez dans une minute.
The form did not arrive whole. Please send it again.: Le formulaire est arrivé incomplet. Merci de le renvoyer.
The form does not say which recipe it is about.: Le formulaire n’indique pas de quelle recette il s’agit.
The form is on a page that this site takes no messages from.: Ce site n’accepte pas les messages de la page où se trouve ce formulaire.
The site could not save your message. Please try again later.: Votre message n’a pas pu être enregistré. Réessayez plus tard.
This form is not on the site.: Ce formulaire n’existe pas sur le site.
This page takes no comments.: Cette page n’accepte pas de commentaires.
This recipe is not on the site. It may have been moved or removed.: Cette recette n’est pas sur le site. Elle a peut-être été déplacée ou supprimée.
This site takes no messages here.: Ce site n’accepte pas de messages ici.
Tick "{label}".: Cochez « {label} ».
Tip: Astuce
To send a message, use a form on the site.: Pour envoyer un message, utilisez un formulaire du site.
Use your browser’s Back button to return.: Utilisez le bouton Retour de votre navigateur pour revenir en arrière.
Warning: Avertissement
Write a message.: Écrivez un message.
Write an email address like name@example.com.: Saisissez une adresse e-mail comme nom@example.com.
Your message is too long. Please shorten it and send it again.: Votre message est trop long. Raccourcissez-le, puis renvoyez-le.
Your message was not sent: Votre message n’a pas été envoyé
optional: facultatif
