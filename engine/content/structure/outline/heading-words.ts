/**
 * What a heading can announce. `amounts` is a second list of the same ingredients, with quantities.
 * `other` is what is known to be neither ingredients nor steps.
 */
export type Topic = 'ingredients' | 'amounts' | 'steps' | 'other'

export interface Words extends Record<Topic, string> {
  /** As in "Step 1". */
  step: string
  /** Before a colon, these end the recipe itself. */
  credits: string
}

/** By language: alternatives of a regular expression, in lower case and without accents. */
export const WORDS: Record<string, Words> = {
  en: {
    ingredients:
      "ingredients?( list)?|(what )?you('ll| will)? need|things you('ll| will)? need|shopping list",
    amounts: 'amounts|quantities|measurements',
    steps:
      '(cooking |baking )?(instructions?|directions?|method|steps)|preparation|procedure|process|' +
      '^(prep|cooking|baking|assembly|finishing|to assemble)$|' +
      'how to (make|cook|prepare|do)( it| this| them)?|to (make|prepare)|what to do|step by step',
    other:
      "((recipe|cook's|chef's) )?(notes?|tips?)|hints?|variations?|substitutions?|equipment|tools|" +
      'utensils|(special|kitchen) (equipment|tools)|cookware|hardware|nutrition(al)?( facts| information)?|' +
      'storage|serving suggestions?|see also|links|history|background|description|introduction|' +
      'about|contributions?|contributors?|(table of )?contents|related( recipes)?|faq|video|photos',
    step: 'step',
    credits: 'sources?|comments?|credits?|references?|from|adapted from|author|via|recipe by',
  },
  de: {
    ingredients: 'zutaten(liste)?|einkaufsliste|(das|was) (brauchst du|du brauchst)|man nehme',
    amounts: 'mengen(angaben)?',
    steps: "zubereitung|anleitung|(arbeits|zubereitungs)?schritte|vorgehen(sweise)?|so geht'?s",
    other:
      'tipps?|hinweise?|anmerkung(en)?|notiz(en)?|varianten?|alternativen|utensilien|werkzeuge?|' +
      'zubehor|(kuchen)?gerate|nahrwerte',
    step: 'schritt',
    credits: 'quellen?|kommentare?|autorin|autor',
  },
  fr: {
    ingredients: 'ingredients?|il (vous )?faut',
    amounts: 'quantites|proportions',
    steps: "preparation|etapes|instructions|methode|realisation|marche a suivre|mode d'emploi",
    other: 'remarques?|astuces?|conseils?|variantes?|materiel|ustensiles',
    step: 'etape',
    credits: 'sources?|commentaires?|auteur',
  },
  es: {
    ingredients: 'ingredientes|(que )?necesitas',
    amounts: 'cantidades',
    steps:
      'preparacion|elaboracion|instrucciones|pasos|paso a paso|procedimiento|metodo|indicaciones',
    other: 'notas?|consejos?|trucos?|variaciones|utensilios|equipo',
    step: 'paso',
    credits: 'fuentes?|comentarios?',
  },
  it: {
    ingredients: 'ingredienti',
    amounts: 'dosi',
    steps: 'preparazione|procedimento|istruzioni|passaggi|esecuzione',
    other: 'consigli|suggerimenti|varianti|strumenti|attrezzatura|utensili|conservazione',
    step: 'passo|passaggio|fase',
    credits: 'font[ei]|commenti',
  },
  pt: {
    ingredients: 'ingredientes',
    amounts: 'quantidades',
    steps: '(modo de )?(preparo|preparacao)|modo de fazer|instrucoes',
    other: 'dicas?|observacoes',
    step: 'passo',
    credits: 'fontes?',
  },
  nl: {
    ingredients: 'ingredienten',
    amounts: 'hoeveelheden',
    steps: 'bereiding(swijze)?|werkwijze|instructies',
    other: 'opmerkingen|keukengerei',
    step: 'stap',
    credits: 'bron(nen)?',
  },
  zh: {
    ingredients: '(必[备備]|所需|主要)?(原材料|原料|材料|食材|用料|配料)([和与及]工具|清[单單])?',
    amounts: '[计計]算|用量|配比',
    steps: '(操作|[制製]作|烹[饪飪调調])?(步[骤驟]|方法|流程|[过過]程)|操作|[做作]法',
    other: '附加[内內]容|小?[贴貼]士|小?提示|注意(事[项項])?|[备備][注註]|工具|[厨廚]具|器具|成品',
    step: '步[骤驟]|第',
    credits: '[来來]源|[参參]考([资資]料)?|作者',
  },
}
