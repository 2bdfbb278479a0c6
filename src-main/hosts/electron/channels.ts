export const CALL_CHANNEL = 'driftline:call';
export const EVENT_CHANNEL = 'driftline:event';
/** A large call is its encoded argument in pieces, and then its name and the number of pieces. */
export const PIECE_CHANNEL = 'driftline:piece';
export const LARGE_CALL_CHANNEL = 'driftline:large-call';
