/** How long each job takes, by profile, where analysing a batch takes 1. */
export const EFFORT = { analysis: 1, tally: 0.25, compressionPerByte: 13 / (2 << 20) } as const;
