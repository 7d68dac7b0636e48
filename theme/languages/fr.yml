# French. Model-written; the reader is "vous".
All recipes: Toutes les recettes
Amounts and times in the steps are not scaled.: Les quantités et les durées indiquées dans les étapes ne sont pas ajustées.
Anonymous: Anonyme
Answer "{label}".: Répondez à « {label} ».
Any: Peu importe
Archive: Archives
As written: D’origine
Author: Écrit par
Authors: Auteurs
Back: Retour
Back to the recipes: Retour aux recettes
Back to {title}: Retour à {title}
Calories: Calories
Cancel: Annuler
Carbohydrate: Glucides
Categories: Catégories
Category: Catégorie
Cholesterol: Cholestérol
Choose…: Choisir…
Choose a rating from 1 to {max}.: Choisissez une note de 1 à {max}.
Choose a rating or write a message.: Choisissez une note ou écrivez un message.
Clear filters: Effacer les filtres
Clear ticks: Tout décocher
Close: Fermer
Comments: Commentaires
Cook: Cuisson
Cook mode: Mode cuisine
'{count} rating':
  one: '{count} note'
  other: '{count} notes'
'{count} recipe':
  one: '{count} recette'
  other: '{count} recettes'
'{count} recipe on this page':
  one: '{count} recette sur cette page'
  other: '{count} recettes sur cette page'
'{count} star':
  one: '{count} étoile'
  other: '{count} étoiles'
Cuisines: Cuisines
Details: Précisions
Difficulty: Difficulté
Dish: Plat
Dismiss: Arrêter
Email: E-mail
Exported {count} rating.:
  one: '{count} note exportée.'
  other: '{count} notes exportées.'
Export ratings: Exporter mes notes
Fat: Lipides
Feedback on {title}: Votre avis sur {title}
Fewer: Moins
Fiber: Fibres
Files cannot be sent, only text.: Vous ne pouvez envoyer que du texte, pas de fichiers.
Fill in "{label}".: Remplissez le champ « {label} ».
Filters: Filtres
Find a recipe: Trouver une recette
Find a tag: Trouver un mot-clé
Finish: Terminer
Home: Accueil
Imported {count} rating.:
  one: '{count} note importée.'
  other: '{count} notes importées.'
Import ratings: Importer des notes
Ingredients: Ingrédients
Jump to recipe: Aller à la recette
Latest recipes: Dernières recettes
Loading…: Chargement…
Made with Parboil: Réalisé avec Parboil
Makes: Donne
Menu: Menu
Message: Message
Method: Préparation
Metric: Métriques
Minimum rating: Note minimale
More: Plus
More to cook: À cuisiner aussi
More to read: À lire aussi
Name: Nom
Newer: Plus récents
Next »: Suivant »
Next step: Étape suivante
No recipe matches.: Aucune recette ne correspond.
Nutrition: Valeurs nutritionnelles
Older: Plus anciens
Open the full page: Ouvrir la page complète
Page not found: Page introuvable
Page {number}: Page {number}
Pages: Pages
Pause: Pause
Photo: Photo
Pick from the choices for "{label}".: Choisissez parmi les réponses proposées pour « {label} ».
Posts: Articles
Prep: Préparation
« Previous: « Précédent
Print: Imprimer
Protein: Protéines
Quick view: Aperçu
Rate {title}: Noter {title}
Rating (1 to {max}, or 0 for none): Note (de 1 à {max}, ou 0 pour ne pas noter)
'{rating} out of {max}': '{rating} sur {max}'
Ratings file: Fichier de notes
Recipes: Recettes
(required): (obligatoire)
Rest: Repos
Resume: Reprendre
Reviews: Avis
Saturated fat: Acides gras saturés
Scale: Quantité
Search: Recherche
Search by title or ingredient: Chercher par titre ou ingrédient
Searching…: Recherche en cours…
Send: Envoyer
Send again: Renvoyer
Send feedback: Envoyer mon avis
Sending…: Envoi en cours…
Sending failed.: Échec de l’envoi.
'Sending failed: the server could not be reached. Check your connection.': 'Échec de l’envoi : le serveur est injoignable. Vérifiez votre connexion.'
'Sending failed: the server gave an unexpected answer (HTTP {status}).': 'Échec de l’envoi : réponse inattendue du serveur (HTTP {status}).'
'Sending failed: the server took too long to answer.': 'Échec de l’envoi : le serveur a mis trop de temps à répondre.'
Send the message as a form, either URL-encoded or multipart.: Envoyez le message sous forme de formulaire, encodé en URL ou en multipart.
Send your rating to the author, with a note if you like.: Envoyez-nous votre note, avec un petit mot si vous le souhaitez.
Serves: Portions
Servings: Portions
Serving size: Portion
Shorten "{label}" from {length} to {max} characters.: Raccourcissez « {label} » de {length} à {max} caractères.
Show all recipes: Voir toutes les recettes
Showing {shown} of {count} recipe:
  one: '{shown} sur {count} recette'
  other: '{shown} sur {count} recettes'
Show more: Voir plus
Site: Site
Skip to content: Aller au contenu
Sodium: Sodium
Source: Source
Start a timer: Lancer un minuteur
Step {number} of {total}: Étape {number} sur {total}
Subject: Objet
Sugar: Sucres
Suggest a recipe: Proposer une recette
Tag: Mot-clé
Tags: Mots-clés
Thank you: Merci
Thank you! Your feedback has been sent.: Merci ! Votre avis a bien été envoyé.
Thank you! Your message has been sent.: Merci ! Votre message a bien été envoyé.
That did not work. Check your connection and reload the page.: Cela n’a pas fonctionné. Vérifiez votre connexion et rechargez la page.
That is a lot of messages at once. Please try again in a minute.: Cela fait beaucoup de messages à la fois. Réessayez dans une minute.
The amounts could not be changed. Check your connection and reload.: Les quantités n’ont pas pu être modifiées. Vérifiez votre connexion et rechargez la page.
The form did not arrive whole. Please send it again.: Le formulaire est arrivé incomplet. Merci de le renvoyer.
The form does not say which recipe it is about.: Le formulaire n’indique pas de quelle recette il s’agit.
The form is on a page that this site takes no messages from.: Ce site n’accepte pas les messages de la page où se trouve ce formulaire.
The minimum rating goes by the stars that you have given.: La note minimale porte sur les étoiles que vous avez attribuées.
There are no recipes here yet.: Il n’y a pas encore de recettes ici.
There are no topics here yet.: Il n’y a pas encore de thèmes ici.
There is nothing at this address. The page may have moved or been removed.: Il n’y a rien à cette adresse. La page a peut-être été déplacée ou supprimée.
The search could not be loaded. Only the minimum rating works, and only on this page.: La recherche n’a pas pu être chargée. Seule la note minimale s’applique, et uniquement à cette page.
The site could not save your message. Please try again later.: Votre message n’a pas pu être enregistré. Réessayez plus tard.
The timer could not be started. Check your connection and reload.: Le minuteur n’a pas pu démarrer. Vérifiez votre connexion et rechargez la page.
This could not be loaded. Check your connection.: Le chargement a échoué. Vérifiez votre connexion.
This file comes from a newer version of the site.: Ce fichier provient d’une version plus récente du site.
This file is too big to be a ratings file.: Ce fichier est trop volumineux pour être un fichier de notes.
This form is not on the site.: Ce formulaire n’existe pas sur le site.
This is not a ratings file.: Ce n’est pas un fichier de notes.
This ratings file is damaged.: Ce fichier de notes est endommagé.
This recipe is not on the site. It may have been moved or removed.: Cette recette n’est pas sur le site. Elle a peut-être été déplacée ou supprimée.
This site takes no messages here.: Ce site n’accepte pas de messages ici.
Tick "{label}".: Cochez « {label} ».
Time is up: Temps écoulé
Timers: Minuteurs
To send a message, use a form on the site.: Pour envoyer un message, utilisez un formulaire du site.
Total: Total
Total time: Temps total
Trans fat: Acides gras trans
Try again: Réessayer
Units: Unités
Unrated: Sans note
Unsaturated fat: Acides gras insaturés
Up to {limit}: Jusqu’à {limit}
US: US
Use your browser’s Back button to return.: Utilisez le bouton Retour de votre navigateur pour revenir en arrière.
Write an email address like name@example.com.: Saisissez une adresse e-mail comme nom@example.com.
You have not rated anything yet.: Vous n’avez encore rien noté.
Your message has been sent.: Votre message a bien été envoyé.
Your message is too long. Please shorten it and send it again.: Votre message est trop long. Raccourcissez-le, puis renvoyez-le.
Your message was not sent: Votre message n’a pas été envoyé
Your ratings: Vos notes
Your ratings are kept in this browser. Export them as a backup, or to use them on another device.: Vos notes sont conservées dans ce navigateur. Exportez-les pour les sauvegarder ou les retrouver sur un autre appareil.
Your ratings are unchanged.: Vos notes n’ont pas été modifiées.
