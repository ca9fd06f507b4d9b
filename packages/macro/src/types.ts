export interface Nil {
  <T>(chain: T): T | undefined;
}
