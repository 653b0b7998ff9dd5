// saxen ships no types. This is the part of it that we call.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handler: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', handler: (text: string) => void): this;
    on(event: 'error' | 'warn', handler: () => void): this;
    write(xml: string): this;
    end(): void;
  }
}
