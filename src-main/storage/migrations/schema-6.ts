/** The colours of families, attributes' values and customers. */
export const SCHEMA_6 = `
  CREATE TABLE colours (
    position INTEGER PRIMARY KEY, basis TEXT NOT NULL, attribute TEXT NOT NULL, name TEXT NOT NULL, hue TEXT NOT NULL,
    stripe TEXT NOT NULL, chosen TEXT NOT NULL
  ) STRICT;
`
