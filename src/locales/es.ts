import type { Text, Texts } from "../core/base/texts.ts";

// Adjectives agree with "el campo", never with the label, whose gender is unknown.

/** The kit's messages in Spanish, for `<ViewRoot locale="es" messages={es}>`. Model-translated. */
export const es: Texts = {
  required: "El campo «{label}» es obligatorio",
  invalid: "El campo «{label}» no es válido",
  choice: "Elija una de las opciones para «{label}»",
  integer: "El campo «{label}» debe ser un número entero, por ejemplo {example}",
  number: "El campo «{label}» debe ser un número, por ejemplo {example}",
  precision: "El campo «{label}» tiene demasiados dígitos: use 15 como máximo, por ejemplo {example}",
  rounding: "El campo «{label}» debe redondearse, por ejemplo a {example}",
  severalNumbers: "El campo «{label}» contiene más de un número. Escriba solo uno, por ejemplo {example}",
  separator:
    "El campo «{label}» tiene un punto o una coma que puede separar decimales o miles. Escriba, por ejemplo, {example}",
  currency: "El campo «{label}» parece estar en otra moneda. Escriba, por ejemplo, {example}",
  percent: "El campo «{label}» no es un porcentaje. Escríbalo sin el signo de porcentaje, por ejemplo {example}",
  date: "El campo «{label}» debe ser una fecha, por ejemplo {example}",
  year: "El campo «{label}» necesita un año gregoriano de cuatro cifras, por ejemplo {example}",
  day: "El campo «{label}» debe ser una fecha que exista, por ejemplo {example}",
  ambiguousDate: "El día y el mes del campo «{label}» pueden leerse de dos formas. Escriba, por ejemplo, {example}",
  weekday: "El día de la semana del campo «{label}» no coincide con la fecha",
  timeZone:
    "El campo «{label}» tiene una hora cuyo día depende de la zona horaria. Escriba solo la fecha, por ejemplo {example}",
  format: "El campo «{label}» debe tener el formato {example}",
  minLength: has("al menos", "carácter", "caracteres"),
  maxLength: has("como máximo", "carácter", "caracteres"),
  minItems: has("al menos", "elemento", "elementos"),
  maxItems: has("como máximo", "elemento", "elementos"),
  exactLength: has("exactamente", "carácter", "caracteres"),
  exactItems: has("exactamente", "elemento", "elementos"),
  fileType: "El campo «{label}» debe ser un archivo de este tipo: {example}",
  minFileSize: "El campo «{label}» debe ser un archivo de al menos {limit} bytes",
  maxFileSize: "El campo «{label}» debe ser un archivo de {limit} bytes como máximo",
  min: "El campo «{label}» debe ser como mínimo {limit}",
  max: "El campo «{label}» debe ser como máximo {limit}",
  above: "El campo «{label}» debe ser mayor que {limit}",
  below: "El campo «{label}» debe ser menor que {limit}",
  multipleOf: "El campo «{label}» debe ser un múltiplo de {limit}",
  equal: "El campo «{label}» no coincide",
  ordered: "El campo «{label}» no sigue el orden esperado",
  allOrNone: "El campo «{label}» también es necesario: rellene todos estos campos o ninguno",
  atLeastOne: "Rellene al menos uno de estos campos",
  unique: "El valor de «{label}» se usa más de una vez",
  repeated: "El campo «{label}» se ha indicado más de una vez",
  checkFailed: "No se ha podido comprobar «{label}». Inténtelo de nuevo",
  actionFailed: "La operación ha fallado. Sus datos siguen aquí, así que puede intentarlo de nuevo",
  deleted: "Esta fila se ha eliminado en otro lugar. Quítela, o envíe de nuevo para conservarla",
  savedTwice: "Puede que esta fila ya esté guardada. Quítela si aparece dos veces, o envíe de nuevo para conservarla",
  unchecked: "{label} procede de su borrador y no se ha comprobado. Vaya al campo, o envíe de nuevo para omitirlo",
  stale:
    "No se ha guardado nada, porque la lista ha cambiado desde que se cargó esta página. Revísela y envíe de nuevo",
  lostRow: "{label} no se ha guardado. Había escrito: {example}",
  unsentRow: "{label} tiene cambios, pero no está en esta página. Muéstrela o deshaga sus cambios",
  remadeRow: "{label} no se ha podido reconstruir tal como la añadió. Revísela y envíe de nuevo",
  lockedRows: "En {label} no se pueden añadir, quitar ni mover filas. Revise la lista y envíe de nuevo",
  form: "Este formulario",
  row: "Fila {limit}",
  errorCount: "Errores por corregir: {limit}",
  rowAdded: "Se ha añadido {label}",
  rowRemoved: "Se ha quitado {label}",
  rowMoved: "Se ha movido {label} a la posición {limit}",
  rowTransferred: "Se ha movido {label} a «{example}»",
  rowsChanged: "La lista «{label}» ha cambiado. Número de filas: {limit}",
};

function has(bound: string, one: string, many: string): Text {
  return ({ label, limit, count }) => `El campo «${label}» debe tener ${bound} ${limit} ${count === 1 ? one : many}`;
}
