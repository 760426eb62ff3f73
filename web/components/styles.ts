import { Directive, directive, type ElementPart } from "lit/directive.js";

class Styles extends Directive {
  private applied: Record<string, string> = {};

  render(properties: Record<string, string>): unknown {
    return properties;
  }

  override update({ element }: ElementPart, [properties]: [Record<string, string>]): undefined {
    for (const [name, value] of Object.entries(properties)) {
      if (value !== this.applied[name]) (element as HTMLElement).style.setProperty(name, value);
    }
    this.applied = properties;
  }
}

/**
 * `<div ${styles({ top: "5%" })}>`. Lit's styleMap first writes a style attribute, which a content
 * security policy refuses.
 */
export const styles = directive(Styles);
