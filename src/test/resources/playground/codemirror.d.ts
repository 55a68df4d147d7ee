// The part of CodeMirror 5 that the playground uses. The page loads it as a global.

declare function CodeMirror(host: HTMLElement, options: CodeMirror.Options): CodeMirror.Editor;

declare namespace CodeMirror {
  interface Options {
    theme?: string;
    mode?: string;
    screenReaderLabel?: string;
    placeholder?: string;
    readOnly?: boolean;
    undoDepth?: number;
    lineNumbers?: boolean;
    matchBrackets?: boolean;
    dragDrop?: boolean;
    extraKeys?: Record<string, false>;
  }

  interface Position {
    line: number;
    ch: number;
  }

  interface TextMarker {
    clear(): void;
  }

  class Doc {
    constructor(text: string);
    getValue(): string;
    setValue(text: string): void;
    posFromIndex(offset: number): Position;
    markText(from: Position, to: Position, options: { className: string; attributes: { title?: string } }): TextMarker;
  }

  interface Editor {
    getDoc(): Doc;
    swapDoc(doc: Doc): void;
    getValue(): string;
    getLine(line: number): string;
    setValue(text: string): void;
    setOption<Name extends keyof Options>(name: Name, value: Options[Name]): void;
    on(event: 'change', listener: (editor: Editor, change: { origin?: string }) => void): void;
    on(event: 'cursorActivity' | 'focus', listener: () => void): void;
    operation(changes: () => void): void;
    refresh(): void;
    focus(): void;
    hasFocus(): boolean;
    getCursor(): Position;
    setSelection(anchor: Position, head: Position): void;
    indexFromPos(position: Position): number;
    getScrollInfo(): { left: number; top: number };
    scrollTo(left: number, top: number): void;
    scrollIntoView(position: Position, margin: number): void;
  }

  function defineSimpleMode(name: string, states: Record<string, { regex: RegExp; token: string; next?: string }[]>): void;
}
