import type { Translated } from './language.ts'

export const solvingFaults = {
  'solver-stopped': {
    en: 'The calculation stopped unexpectedly. Nothing you entered was lost: run it again.',
    es: 'El cálculo se detuvo de forma inesperada. No se ha perdido ningún dato: vuelva a ejecutarlo.',
  },
  'instance-in-file': { en: '{file}: {cause}', es: '{file}: {cause}' },
  'instance-not-found': {
    en: 'there is no such file. Check its name and folder.',
    es: 'el archivo no existe. Revise su nombre y su carpeta.',
  },
  'instance-is-folder': {
    en: 'this is a folder. Name a JSON file.',
    es: 'es una carpeta. Indique un archivo JSON.',
  },
  'instance-unreadable': {
    en: 'the file cannot be read ({code}). Check that you may open it.',
    es: 'no se puede leer el archivo ({code}). Compruebe que tiene permiso para abrirlo.',
  },
  'instance-too-large': {
    en: 'the file is over the limit of {limit} MB.',
    es: 'el archivo supera el límite de {limit} MB.',
  },
  'instance-not-json': { en: 'this is not valid JSON: {detail}.', es: 'no es JSON válido: {detail}.' },
  'instance-not-object': {
    en: 'the file must hold one JSON object with "machines", "processing" and "setup".',
    es: 'el archivo debe contener un objeto JSON con "machines", "processing" y "setup".',
  },
  'instance-missing': { en: 'the field "{field}" is missing.', es: 'falta el campo "{field}".' },
  'instance-bad-machines': {
    en: 'machines is {value}, but must be a whole number from 1 to {limit}.',
    es: 'machines es {value}, pero debe ser un número entero de 1 a {limit}.',
  },
  'instance-too-many-jobs': {
    en: 'processing lists {count} jobs, over the limit of {limit}.',
    es: 'processing tiene {count} trabajos, más que el límite de {limit}.',
  },
  'instance-not-list': {
    en: '{field} is {value}, but must be a list.',
    es: '{field} es {value}, pero debe ser una lista.',
  },
  'instance-one-per-job': {
    en: '{field} has length {count}, but must have {expected}: one entry for each job in "processing".',
    es: '{field} tiene longitud {count}, pero debe tener {expected}: una entrada por cada trabajo de "processing".',
  },
  'instance-one-per-machine': {
    en: '{field} has length {count}, but must have {expected}: one entry for each machine.',
    es: '{field} tiene longitud {count}, pero debe tener {expected}: una entrada por cada máquina.',
  },
  'instance-bad-number': {
    en: '{field} is {value}, but must be a whole number from 0 to {limit}.',
    es: '{field} es {value}, pero debe ser un número entero de 0 a {limit}.',
  },
  'instance-no-machine': {
    en: '{field} is null on every machine, so the job can run nowhere. Give it a time on at least one.',
    es: '{field} es null en todas las máquinas, así que el trabajo no cabe en ninguna. Dele un tiempo en al menos una.',
  },
  'instance-no-copy': {
    en: '{field} is 0, but job {job} needs that tool. Give it at least one copy.',
    es: '{field} es 0, pero el trabajo {job} necesita ese útil. Dele al menos una copia.',
  },
  'instance-bad-objective': {
    en: 'objective is {value}, but must be "makespan" or "tardiness".',
    es: 'objective es {value}, pero debe ser "makespan" o "tardiness".',
  },
  'instance-unknown-field': {
    en: 'the field "{field}" was ignored. The fields are: {known}.',
    es: 'se ignoró el campo "{field}". Los campos son: {known}.',
  },
  'instance-no-due': {
    en: 'there is no "due", so no job can be late and only the makespan counts.',
    es: 'no hay "due", así que ningún trabajo puede retrasarse y solo cuenta el makespan.',
  },
  'instance-no-tool': {
    en: 'there is no "tool", so "toolCopies" limits nothing.',
    es: 'no hay "tool", así que "toolCopies" no limita nada.',
  },
  'instance-left-out': {
    en: 'setters is 0, and no place without a set-up was found for these jobs, which are left out: {jobs}.',
    es: 'setters es 0 y no se encontró un lugar sin preparación para estos trabajos, que quedan fuera: {jobs}.',
  },
} satisfies Record<string, Translated>
