import type { Texts } from "../core/base/texts.ts";

/** The kit's messages in German, for `<ViewRoot locale="de" messages={de}>`. Model-translated. */
export const de: Texts = {
  required: "„{label}“ ist ein Pflichtfeld",
  invalid: "„{label}“ ist ungültig",
  choice: "Wählen Sie für „{label}“ eine der Optionen",
  integer: "„{label}“ muss eine ganze Zahl sein, z. B. {example}",
  number: "„{label}“ muss eine Zahl sein, z. B. {example}",
  precision: "„{label}“ hat zu viele Ziffern: Verwenden Sie höchstens 15, z. B. {example}",
  rounding: "„{label}“ muss gerundet werden, z. B. auf {example}",
  severalNumbers: "„{label}“ enthält mehr als eine Zahl. Geben Sie nur eine ein, z. B. {example}",
  separator:
    "In „{label}“ kann ein Punkt oder Komma Dezimalstellen oder Tausender abtrennen. Schreiben Sie z. B. {example}",
  currency: "„{label}“ scheint in einer anderen Währung angegeben zu sein. Schreiben Sie z. B. {example}",
  percent: "„{label}“ ist keine Prozentangabe. Geben Sie die Zahl ohne Prozentzeichen ein, z. B. {example}",
  date: "„{label}“ muss ein Datum sein, z. B. {example}",
  year: "„{label}“ braucht eine vierstellige gregorianische Jahreszahl, z. B. {example}",
  day: "„{label}“ muss ein Datum sein, das es gibt, z. B. {example}",
  ambiguousDate: "In „{label}“ lassen sich Tag und Monat auf zwei Arten lesen. Schreiben Sie z. B. {example}",
  weekday: "In „{label}“ passt der Wochentag nicht zum Datum",
  timeZone:
    "„{label}“ enthält eine Uhrzeit, deren Tag von der Zeitzone abhängt. Geben Sie nur das Datum ein, z. B. {example}",
  format: "„{label}“ muss diese Form haben: {example}",
  minLength: "„{label}“ muss mindestens {limit} Zeichen lang sein",
  maxLength: "„{label}“ darf höchstens {limit} Zeichen lang sein",
  minItems: ({ label, limit, count }) => `„${label}“ muss mindestens ${limit} ${entries(count)} enthalten`,
  maxItems: ({ label, limit, count }) => `„${label}“ darf höchstens ${limit} ${entries(count)} enthalten`,
  exactLength: "„{label}“ muss genau {limit} Zeichen lang sein",
  exactItems: ({ label, limit, count }) => `„${label}“ muss genau ${limit} ${entries(count)} enthalten`,
  fileType: "„{label}“ muss eine Datei dieses Typs sein: {example}",
  minFileSize: "„{label}“ muss eine Datei von mindestens {limit} Byte sein",
  maxFileSize: "„{label}“ darf eine Datei von höchstens {limit} Byte sein",
  min: "„{label}“ muss mindestens {limit} sein",
  max: "„{label}“ darf höchstens {limit} sein",
  above: "„{label}“ muss größer als {limit} sein",
  below: "„{label}“ muss kleiner als {limit} sein",
  multipleOf: "„{label}“ muss ein Vielfaches von {limit} sein",
  equal: "„{label}“ stimmt nicht überein",
  ordered: "„{label}“ passt nicht in die Reihenfolge",
  allOrNone: "„{label}“ fehlt noch: Füllen Sie alle diese Felder aus oder keines",
  atLeastOne: "Füllen Sie mindestens eines dieser Felder aus",
  unique: "„{label}“ wird mehrfach verwendet",
  repeated: "„{label}“ ist mehrfach angegeben",
  checkFailed: "„{label}“ konnte nicht geprüft werden. Versuchen Sie es erneut",
  actionFailed: "Das hat nicht geklappt. Ihre Eingaben sind noch da, Sie können es also erneut versuchen",
  deleted:
    "Diese Zeile wurde an anderer Stelle gelöscht. Entfernen Sie sie, oder senden Sie erneut, um sie zu behalten",
  savedTwice:
    "Diese Zeile wurde vielleicht schon gespeichert. Entfernen Sie sie, falls sie doppelt vorkommt, oder senden Sie erneut, um sie zu behalten",
  unchecked:
    "{label} stammt aus Ihrem Entwurf und wurde nicht geprüft. Öffnen Sie das Feld, oder senden Sie erneut, um es auszulassen",
  stale:
    "Es wurde nichts gespeichert, weil sich die Liste seit dem Laden dieser Seite geändert hat. Prüfen Sie sie, und senden Sie erneut",
  lostRow: "{label} wurde nicht gespeichert. Ihre Eingabe war: {example}",
  unsentRow:
    "{label} enthält Änderungen, steht aber nicht auf dieser Seite. Zeigen Sie die Zeile an, oder nehmen Sie die Änderungen zurück",
  remadeRow:
    "{label} ließ sich nicht genau so wiederherstellen, wie Sie sie hinzugefügt haben. Prüfen Sie sie, und senden Sie erneut",
  lockedRows:
    "In {label} lassen sich keine Zeilen hinzufügen, entfernen oder verschieben. Prüfen Sie die Liste, und senden Sie erneut",
  form: "Dieses Formular",
  row: "Zeile {limit}",
  errorCount: "Zu korrigierende Fehler: {limit}",
  rowAdded: "{label} hinzugefügt",
  rowRemoved: "{label} entfernt",
  rowMoved: "{label} an Position {limit} verschoben",
  rowTransferred: "{label} nach „{example}“ verschoben",
  rowsChanged: "„{label}“ geändert. Anzahl der Zeilen: {limit}",
};

function entries(count?: number): string {
  return count === 1 ? "Eintrag" : "Einträge";
}
