import type { Text, Texts } from "../core/base/texts.ts";

// Adjectives agree with "le champ", never with the label, whose gender is unknown.
// The spaces inside guillemets and before colons are no-break spaces.

/** The kit's messages in French, for `<ViewRoot locale="fr" messages={fr}>`. Model-translated. */
export const fr: Texts = {
  required: "Le champ « {label} » est obligatoire",
  invalid: "Le champ « {label} » n’est pas valide",
  choice: "Choisissez l’une des options pour « {label} »",
  integer: "Le champ « {label} » doit contenir un nombre entier, par exemple {example}",
  number: "Le champ « {label} » doit contenir un nombre, par exemple {example}",
  precision: "Le champ « {label} » contient trop de chiffres : saisissez-en 15 au plus, par exemple {example}",
  rounding: "Le champ « {label} » doit être arrondi, par exemple à {example}",
  severalNumbers: "Le champ « {label} » contient plusieurs nombres. Saisissez-en un seul, par exemple {example}",
  separator:
    "Le champ « {label} » contient un point ou une virgule qui peut séparer les décimales ou les milliers. Écrivez par exemple {example}",
  currency: "Le champ « {label} » semble être dans une autre devise. Écrivez par exemple {example}",
  percent:
    "Le champ « {label} » n’est pas un pourcentage. Saisissez-le sans signe de pourcentage, par exemple {example}",
  date: "Le champ « {label} » doit contenir une date, par exemple {example}",
  year: "Le champ « {label} » doit contenir une année grégorienne à quatre chiffres, par exemple {example}",
  day: "Le champ « {label} » doit contenir une date qui existe, par exemple {example}",
  ambiguousDate:
    "Le jour et le mois du champ « {label} » peuvent se lire de deux façons. Écrivez par exemple {example}",
  weekday: "Le jour de la semaine du champ « {label} » ne correspond pas à la date",
  timeZone:
    "Le champ « {label} » contient une heure dont le jour dépend du fuseau horaire. Saisissez seulement la date, par exemple {example}",
  format: "Le champ « {label} » doit être de la forme {example}",
  minLength: contains("au moins", "caractère"),
  maxLength: contains("au plus", "caractère"),
  minItems: contains("au moins", "élément"),
  maxItems: contains("au plus", "élément"),
  exactLength: contains("exactement", "caractère"),
  exactItems: contains("exactement", "élément"),
  fileType: "Le champ « {label} » doit être un fichier de ce type : {example}",
  minFileSize: "Le champ « {label} » doit être un fichier d’au moins {limit} octets",
  maxFileSize: "Le champ « {label} » doit être un fichier d’au plus {limit} octets",
  min: "Le champ « {label} » doit être supérieur ou égal à {limit}",
  max: "Le champ « {label} » doit être inférieur ou égal à {limit}",
  above: "Le champ « {label} » doit être supérieur à {limit}",
  below: "Le champ « {label} » doit être inférieur à {limit}",
  multipleOf: "Le champ « {label} » doit être un multiple de {limit}",
  equal: "Le champ « {label} » ne correspond pas",
  ordered: "Le champ « {label} » ne respecte pas l’ordre attendu",
  allOrNone: "Le champ « {label} » est aussi nécessaire : remplissez tous ces champs ou aucun",
  atLeastOne: "Remplissez au moins l’un de ces champs",
  unique: "La valeur de « {label} » est utilisée plusieurs fois",
  repeated: "Le champ « {label} » est fourni plusieurs fois",
  checkFailed: "Impossible de vérifier « {label} ». Réessayez",
  actionFailed: "L’opération a échoué. Votre saisie est conservée, vous pouvez donc réessayer",
  deleted: "Cette ligne a été supprimée ailleurs. Retirez-la, ou envoyez de nouveau pour la conserver",
  savedTwice:
    "Cette ligne a peut-être déjà été enregistrée. Retirez-la si elle figure deux fois, ou envoyez de nouveau pour la conserver",
  unchecked:
    "{label} provient de votre brouillon et n’a pas été vérifié. Ouvrez ce champ, ou envoyez de nouveau pour l’omettre",
  stale:
    "Rien n’a été enregistré, car la liste a changé depuis le chargement de cette page. Vérifiez-la, puis envoyez de nouveau",
  lostRow: "{label} n’a pas été enregistrée. Vous aviez saisi\u00a0: {example}",
  unsentRow: "{label} a été modifiée, mais ne figure pas sur cette page. Affichez-la, ou annulez ses modifications",
  remadeRow:
    "{label} n’a pas pu être reconstituée telle que vous l’aviez ajoutée. Vérifiez-la, puis envoyez de nouveau",
  lockedRows:
    "Les lignes de «\u00a0{label}\u00a0» ne peuvent être ni ajoutées, ni supprimées, ni déplacées. Vérifiez-les, puis envoyez de nouveau",
  form: "Ce formulaire",
  row: "Ligne {limit}",
  errorCount: "Erreurs à corriger\u00a0: {limit}",
  rowAdded: "Ajout de {label}",
  rowRemoved: "Suppression de {label}",
  rowMoved: "Déplacement de {label} en position {limit}",
  rowTransferred: "Déplacement de {label} vers «\u00a0{example}\u00a0»",
  rowsChanged: "La liste «\u00a0{label}\u00a0» a changé. Nombre de lignes\u00a0: {limit}",
};

function contains(bound: string, noun: string): Text {
  return ({ label, limit, count = 0 }) =>
    `Le champ «\u00a0${label}\u00a0» doit contenir ${bound} ${limit} ${noun}${count < 2 ? "" : "s"}`;
}
