# French. Model-written; the reader is "vous".
'+1 minute': '+1 minute'
A to Z: De A à Z
a, an, and, for, in, of, on, or, recipe, recipes, the, with: à, au, aux, avec, d, de, des, du, en, et, l, la, le, les, ou, pour, recette, recettes, un, une
Add: Ajouter
Add a private note: Ajouter une annotation privée
Add a recipe: Ajouter une recette
Add an item: Ajouter un article
Add to meal plan: Ajouter au planning
Add to my list: Ajouter à ma liste
Add to shopping list: Ajouter à la liste de courses
Add week to shopping list: Ajouter la semaine à la liste de courses
Added.: Ajouté.
All recipes: Toutes les recettes
All topics: Tous les thèmes
Amounts and times in the steps are not scaled.: Les quantités et les durées indiquées dans les étapes ne sont pas ajustées.
and some more: et un peu plus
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
Bakery: Boulangerie
Baking and sweets: Pâtisserie et épicerie sucrée
Batches: × la recette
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
Clear list: Vider la liste
Clear ticks: Tout décocher
Close: Fermer
Comments: Commentaires
Cook: Cuisson
Cook mode: Mode cuisine
Copied.: Copié.
Copy as text: Copier en texte
Copy ingredients: Copier les ingrédients
Copy your note before you leave.: Copiez votre annotation avant de quitter la page.
'{count} item left':
  one: '{count} article restant'
  other: '{count} articles restants'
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
Dairy and eggs: Crèmerie et œufs
Day: Jour
Details: Précisions
Difficulty: Difficulté
Discard: Supprimer
Dish: Plat
Dismiss: Arrêter
Drinks: Boissons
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
Frozen food: Surgelés
Fruit and vegetables: Fruits et légumes
Herbs and spices: Herbes et épices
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
Made from this list: À préparer avec cette liste
Made with Parboil: Réalisé avec Parboil
Make it myself: Le faire moi-même
Makes: Donne
Meal plan: Planning des repas
Meat and fish: Viande et poisson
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
Next week: Semaine suivante
No connection: Pas de connexion
No connection. This is the copy kept on this device.: Pas de connexion. Voici la copie conservée sur cet appareil.
No ingredients were found in this recipe.: Aucun ingrédient n’a été trouvé dans cette recette.
No recipe matches.: Aucune recette ne correspond.
not scaled: non ajusté
check the amount: quantité à vérifier
Nothing is planned for this week.: Rien n’est prévu cette semaine.
Nothing is saved yet. Press Save on a recipe.: Rien n’est encore enregistré. Appuyez sur « Enregistrer » dans une recette.
Nutrition: Valeurs nutritionnelles
Oils and sauces: Huiles et sauces
Older: Plus anciens
Open the full page: Ouvrir la page complète
Open the list: Ouvrir la liste
Open the plan: Ouvrir le planning
Other: Autres
Page not found: Page introuvable
Pages: Pages
Pasta, rice and pulses: Pâtes, riz et légumes secs
Pause: Pause
Photo: Photo
Picture {number} of {total}: Image {number} sur {total}
Play video: Lire la vidéo
Plays from {host}: Chargée depuis {host}
Prep: Préparation
Previous week: Semaine précédente
Print: Imprimer
Protein: Protéines
Quick view: Aperçu
Quickest: Les plus rapides
Rate it on its page: Noter sur la page de la recette
Rate {title}: Noter {title}
'{rating} or more': '{rating} ou plus'
'{rating} out of {max}': '{rating} sur {max}'
Ratings file: Fichier de notes
Recipes: Recettes
Recipes on this list: Recettes de cette liste
Remove: Retirer
(required): (obligatoire)
Remove ticked items: Retirer les articles cochés
Removed.: Retiré.
Replace my list: Remplacer ma liste
Rest: Repos
Resume: Reprendre
Reviews: Avis
Saturated fat: Acides gras saturés
Save: Enregistrer
Saved recipes: Recettes enregistrées
Saved recipes are kept in your browser, and need JavaScript.: Les recettes enregistrées restent dans votre navigateur et nécessitent JavaScript.
Scale: Quantité
Search by title or ingredient: Chercher par titre ou ingrédient
Searching…: Recherche en cours…
Send: Envoyer
Send as link: Envoyer par lien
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
Shopping list: Liste de courses
Show all recipes: Voir toutes les recettes
Show what each recipe asks for: Afficher ce que demande chaque recette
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
The list from the link was added.: La liste du lien a été ajoutée.
The list in this link cannot be read. Ask for the whole link again.: La liste de ce lien est illisible. Redemandez le lien complet.
The list is cleared.: La liste est vidée.
The minimum rating goes by the stars that you have given.: La note minimale porte sur les étoiles que vous avez attribuées.
The recipe does not say what share it needs, so one whole batch was added.: La recette ne précise pas la part nécessaire. La quantité entière a donc été ajoutée.
The timer could not be started. Check your connection and try again.: Le minuteur n’a pas pu démarrer. Vérifiez votre connexion et réessayez.
The week is on your shopping list.: La semaine est sur votre liste de courses.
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
This link carries a list: Ce lien contient une liste
This list is too long for a link. Copy it as text instead.: Cette liste est trop longue pour un lien. Copiez-la plutôt en texte.
This page is kept in your browser, and needs JavaScript.: Cette page est conservée dans votre navigateur et nécessite JavaScript.
This page is not kept on this device. Recipes that you open, save or plan are.: Cette page n’est pas conservée sur cet appareil. Les recettes que vous ouvrez, enregistrez ou planifiez le sont.
This ratings file is damaged.: Ce fichier de notes est endommagé.
Time is up: Temps écoulé
Timer: Minuteur
Timers: Minuteurs
Tins and jars: Conserves et bocaux
Total: Total
Total time: Temps total
Trans fat: Acides gras trans
Try again: Réessayer
Undo: Annuler
Undone.: Annulé.
Units: Unités
Unrated: Sans note
Unsaturated fat: Acides gras insaturés
Up to {limit}: Jusqu’à {limit}
US: US
Use all readers’ ratings: Utiliser les notes de tous
Video: Vidéo
What for: Pour quoi
Where the two differed, what you had here was kept.: En cas de différence, ce que vous aviez ici a été conservé.
'With a whole batch of each of these, scaled alike:': 'Avec la quantité entière de ces recettes, à la même échelle :'
You have not rated anything yet.: Vous n’avez encore rien noté.
Your browser would not copy this. Select it and copy it yourself.: Votre navigateur a refusé de copier ce texte. Sélectionnez-le et copiez-le vous-même.
Your list is empty. Open a recipe and add it, or type an item above.: Votre liste est vide. Ouvrez une recette pour l’ajouter, ou saisissez un article ci-dessus.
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
