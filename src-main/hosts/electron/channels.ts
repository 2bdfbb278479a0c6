export const CALL_CHANNEL = 'driftline:call';
export const EVENT_CHANNEL = 'driftline:event';
