# French. Model-written; the reader is "vous".
'+1 minute': '+1 minute'
A to Z: De A à Z
a, an, and, for, in, of, on, or, recipe, recipes, the, with: à, au, aux, avec, d, de, des, du, en, et, l, la, le, les, ou, pour, recette, recettes, un, une
Add a private note: Ajouter une annotation privée
All recipes: Toutes les recettes
All topics: Tous les thèmes
Amounts and times in the steps are not scaled.: Les quantités et les durées indiquées dans les étapes ne sont pas ajustées.
Anonymous: Anonyme
Any: Peu importe
Archive: Archives
As written: D’origine
Ask a question or leave a note: Poser une question ou laisser un mot
Author: Écrit par
Authors: Auteurs
Author’s rating: Note de l’auteur
Author’s reply: Réponse de l’auteur
Average rating: Note moyenne
Back: Retour
Back to the form: Retour au formulaire
Back to the recipes: Retour aux recettes
Best match: Pertinence
Best rated: Les mieux notées
by your own stars: selon vos étoiles
Calories: Calories
Cancel: Annuler
Carbohydrate: Glucides
Categories: Catégories
Category: Catégorie
Cholesterol: Cholestérol
Choose…: Choisir…
Clear filters: Effacer les filtres
Clear ticks: Tout décocher
Close: Fermer
Comments: Commentaires
Cook: Cuisson
Cook mode: Mode cuisine
Copy ingredients: Copier les ingrédients
Copy your note before you leave.: Copiez votre annotation avant de quitter la page.
'{count} rating':
  one: '{count} note'
  other: '{count} notes'
'{count} recipe is left out, because it gives no time.':
  one: '{count} recette est écartée, faute de durée indiquée.'
  other: '{count} recettes sont écartées, faute de durée indiquée.'
'{count} recipe':
  one: '{count} recette'
  other: '{count} recettes'
'{count} recipe on this page':
  one: '{count} recette sur cette page'
  other: '{count} recettes sur cette page'
'{count} star':
  one: '{count} étoile'
  other: '{count} étoiles'
Cuisine: Cuisine
Cuisines: Cuisines
Details: Précisions
Difficulty: Difficulté
Discard: Supprimer
Dish: Plat
Dismiss: Arrêter
Email: E-mail
Everything has been exported.: Tout a été exporté.
Export ratings, notes and lists: Exporter notes, annotations et listes
Exported {count} rating.:
  one: '{count} note exportée.'
  other: '{count} notes exportées.'
Export ratings: Exporter mes notes
Fat: Lipides
Feedback on {title}: Votre avis sur {title}
Fewer: Moins
Fiber: Fibres
Filters: Filtres
Find a recipe: Trouver une recette
Find a tag: Trouver un mot-clé
Finish: Terminer
Import ratings, notes and lists: Importer notes, annotations et listes
Imported {count} rating.:
  one: '{count} note importée.'
  other: '{count} notes importées.'
Import ratings: Importer des notes
In the steps, only the highlighted amounts are scaled.: Dans les étapes, seules les quantités surlignées sont ajustées.
Ingredients copied.: Ingrédients copiés.
Ingredients: Ingrédients
It is saved as you type, in this browser only.: Elle est enregistrée au fil de la saisie, dans ce navigateur seulement.
Jump to recipe: Aller à la recette
Kept on this device: Conservé sur cet appareil
Latest recipes: Dernières recettes
Link copied.: Lien copié.
Loading…: Chargement…
Made with Parboil: Réalisé avec Parboil
Makes: Donne
Menu: Menu
Message: Message
Method: Préparation
Metric: Métriques
Minimum rating: Note minimale
Minutes: Minutes
More: Plus
More to cook: À cuisiner aussi
More to read: À lire aussi
Name: Nom
Newer: Plus récents
Newest: Les plus récentes
Next step: Étape suivante
No connection: Pas de connexion
No connection. This is the copy kept on this device.: Pas de connexion. Voici la copie conservée sur cet appareil.
No recipe matches.: Aucune recette ne correspond.
not scaled: non ajusté
check the amount: quantité à vérifier
Nothing is saved yet. Press Save on a recipe.: Rien n’est encore enregistré. Appuyez sur « Enregistrer » dans une recette.
Nutrition: Valeurs nutritionnelles
Older: Plus anciens
Open the full page: Ouvrir la page complète
Page not found: Page introuvable
Pages: Pages
Pause: Pause
Photo: Photo
Picture {number} of {total}: Image {number} sur {total}
Play video: Lire la vidéo
Plays from {host}: Chargée depuis {host}
Prep: Préparation
Print: Imprimer
Protein: Protéines
Quick view: Aperçu
Quickest: Les plus rapides
Rate {title}: Noter {title}
'{rating} or more': '{rating} ou plus'
'{rating} out of {max}': '{rating} sur {max}'
Ratings file: Fichier de notes
Recipes: Recettes
Remove: Retirer
(required): (obligatoire)
Rest: Repos
Resume: Reprendre
Reviews: Avis
Saturated fat: Acides gras saturés
Save: Enregistrer
Saved recipes are kept in your browser, and need JavaScript.: Les recettes enregistrées restent dans votre navigateur et nécessitent JavaScript.
Scale: Quantité
Search by title or ingredient: Chercher par titre ou ingrédient
Searching…: Recherche en cours…
Send: Envoyer
Send comment: Envoyer le commentaire
Send feedback: Envoyer mon avis
Sending…: Envoi en cours…
Sending failed.: Échec de l’envoi.
'Sending failed: the server could not be reached. Check your connection.': 'Échec de l’envoi : le serveur est injoignable. Vérifiez votre connexion.'
'Sending failed: the server gave an unexpected answer (HTTP {status}).': 'Échec de l’envoi : réponse inattendue du serveur (HTTP {status}).'
'Sending failed: the server took too long to answer.': 'Échec de l’envoi : le serveur a mis trop de temps à répondre.'
Send your rating to the author, with a note if you like.: Envoyez-nous votre note, avec un petit mot si vous le souhaitez.
Serves: Portions
Servings: Portions
Serving size: Portion
Set a timer: Régler un minuteur
Share: Partager
Show all recipes: Voir toutes les recettes
Showing {shown} of {count} recipe:
  one: '{shown} sur {count} recette'
  other: '{shown} sur {count} recettes'
Show more: Voir plus
Site: Site
Skip to content: Aller au contenu
Sodium: Sodium
Sort by: Trier par
Source: Source
Start: Démarrer
Start a timer: Lancer un minuteur
Step {number} of {total}: Étape {number} sur {total}
Subject: Objet
Sugar: Sucres
Suggest a recipe: Proposer une recette
Tag: Mot-clé
Tags: Mots-clés
Thank you: Merci
Thank you! Your comment will show once it has been approved.: Merci ! Votre commentaire paraîtra une fois approuvé.
Thank you! Your feedback has been sent.: Merci ! Votre avis a bien été envoyé.
Thank you! Your message has been sent.: Merci ! Votre message a bien été envoyé.
That did not work. Check your connection and reload the page.: Cela n’a pas fonctionné. Vérifiez votre connexion et rechargez la page.
The amounts could not be changed. Check your connection and reload.: Les quantités n’ont pas pu être modifiées. Vérifiez votre connexion et rechargez la page.
The amounts could not be changed. Check your connection and try again.: Les quantités n’ont pas pu être modifiées. Vérifiez votre connexion et réessayez.
The file has been added to what you had here.: Le fichier a été ajouté à ce que vous aviez ici.
The minimum rating goes by the stars that you have given.: La note minimale porte sur les étoiles que vous avez attribuées.
The timer could not be started. Check your connection and try again.: Le minuteur n’a pas pu démarrer. Vérifiez votre connexion et réessayez.
There are no recipes here yet.: Il n’y a pas encore de recettes ici.
There are no topics here yet.: Il n’y a pas encore de thèmes ici.
There is no connection. Your message is kept, and will be sent when you are next on this site with one.: Pas de connexion. Votre message est conservé et sera envoyé dès que vous serez sur ce site avec une connexion.
There is nothing at this address. The page may have moved or been removed.: Il n’y a rien à cette adresse. La page a peut-être été déplacée ou supprimée.
The search could not be loaded. Only the minimum rating works, and only on this page.: La recherche n’a pas pu être chargée. Seule la note minimale s’applique, et uniquement à cette page.
The timer could not be started. Check your connection and reload.: Le minuteur n’a pas pu démarrer. Vérifiez votre connexion et rechargez la page.
This could not be loaded. Check your connection.: Le chargement a échoué. Vérifiez votre connexion.
'This could not be saved: your browser’s storage is full or blocked.': 'Enregistrement impossible : le stockage de votre navigateur est plein ou bloqué.'
This file comes from a newer version of the site.: Ce fichier provient d’une version plus récente du site.
This file is too big to be a ratings file.: Ce fichier est trop volumineux pour être un fichier de notes.
This is not a ratings file.: Ce n’est pas un fichier de notes.
This page is not kept on this device. Recipes that you open, save or plan are.: Cette page n’est pas conservée sur cet appareil. Les recettes que vous ouvrez, enregistrez ou planifiez le sont.
This ratings file is damaged.: Ce fichier de notes est endommagé.
Time is up: Temps écoulé
Timer: Minuteur
Timers: Minuteurs
Total: Total
Total time: Temps total
Trans fat: Acides gras trans
Try again: Réessayer
Undo: Annuler
Units: Unités
Unrated: Sans note
Unsaturated fat: Acides gras insaturés
Up to {limit}: Jusqu’à {limit}
US: US
Use all readers’ ratings: Utiliser les notes de tous
Video: Vidéo
What for: Pour quoi
Where the two differed, what you had here was kept.: En cas de différence, ce que vous aviez ici a été conservé.
You have not rated anything yet.: Vous n’avez encore rien noté.
Your browser would not copy this. Select it and copy it yourself.: Votre navigateur a refusé de copier ce texte. Sélectionnez-le et copiez-le vous-même.
Your message could not be sent.: Votre message n’a pas pu être envoyé.
Your message has been sent.: Votre message a bien été envoyé.
Your comment may be published under the name you give.: Votre commentaire pourra être publié sous le nom que vous indiquez.
Write a comment: Écrire un commentaire
Your message is waiting to be sent.: Votre message attend d’être envoyé.
Your message may not have arrived.: Votre message n’est peut-être pas arrivé.
Your private note: Votre annotation privée
Your rating and note may be published under the name you give.: Votre note et votre message pourront être publiés sous le nom que vous indiquez.
Your ratings, saved recipes, private notes and lists are kept in this browser. Export them as a backup, or to use them on another device.: Vos notes, recettes enregistrées, annotations privées et listes restent dans ce navigateur. Exportez-les pour les sauvegarder ou les utiliser sur un autre appareil.
Your ratings: Vos notes
Your ratings are kept in this browser. Export them as a backup, or to use them on another device.: Vos notes sont conservées dans ce navigateur. Exportez-les pour les sauvegarder ou les retrouver sur un autre appareil.
Your ratings are unchanged.: Vos notes n’ont pas été modifiées.
