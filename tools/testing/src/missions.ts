/** The folders under `ccsds` in the outside test data. Each has a `packets.expected.json`. */
export const MISSIONS: readonly string[] = [
  'csa',
  'europa-clipper-ecm',
  'europa-clipper-suda',
  'imap-codice-events',
  'imap-codice-housekeeping',
  'imap-hit-housekeeping',
  'imap-hit-science',
  'imap-ultra',
  'jpss1',
  'padre-meddea',
];

/** The definitions in those folders that have expected values, in `<name>.expected.json`. */
export const MISSION_DEFINITIONS: readonly string[] = [
  'jpss1/ccsdspy_jpss1_geolocation.csv',
  'jpss1/jpss1_geolocation_xtce_v1.xtce',
  'europa-clipper-ecm/apid1219_offsets.csv',
  'europa-clipper-ecm/apid1223_expand.csv',
  'europa-clipper-ecm/apid1227_array.csv',
  'europa-clipper-suda/suda_combined_science_definition.xtce',
  'imap-hit-housekeeping/hit_packet_definitions.xtce',
  'imap-ultra/ULTRA_SCI_COMBINED.xtce',
];
