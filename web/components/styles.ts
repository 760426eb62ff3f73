import { Directive, directive, type ElementPart } from "lit/directive.js";

class Styles extends Directive {
  render(properties: Record<string, string>): unknown {
    return properties;
  }

  override update({ element }: ElementPart, [properties]: [Record<string, string>]): undefined {
    for (const [name, value] of Object.entries(properties)) {
      (element as HTMLElement).style.setProperty(name, value);
    }
  }
}

/**
 * `<div ${styles({ top: "5%" })}>`. Lit's styleMap first writes a style attribute, which a content
 * security policy refuses.
 */
export const styles = directive(Styles);
