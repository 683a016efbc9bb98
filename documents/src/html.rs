//! What every HTML page of ours shares: escaping, the style and the frame.

use std::fmt::Write;

/// Text that stays text, in an element or in a quoted attribute.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\'' => escaped += "&#39;",
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Escaped text in which `_{…}` is a subscript, and so is `_x` unless it ends a name like `fill_a`.
pub(crate) fn with_subscripts(text: &str) -> String {
    lowered(text, true)
}

/// The same for behaviour, in whose names an underscore is only that.
pub(crate) fn with_braced_subscripts(text: &str) -> String {
    lowered(text, false)
}

fn lowered(text: &str, has_bare_subscripts: bool) -> String {
    let mut html = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('_') {
        html += &escape(before);
        let word =
            after.find(|next: char| !next.is_alphanumeric() && next != '_').unwrap_or(after.len());
        let ends_name = matches!(before.as_bytes(), [.., b'a'..=b'z', b'a'..=b'z']);
        let (subscript, next) =
            match after.strip_prefix('{').and_then(|inside| inside.split_once('}')) {
                Some(braced) => braced,
                None if has_bare_subscripts && word == 1 && !ends_name => after.split_at(word),
                None => ("", after),
            };
        let _ = match subscript {
            "" => write!(html, "_"),
            _ => write!(html, "<sub>{}</sub>", escape(subscript)),
        };
        rest = next;
    }
    html + &escape(rest)
}

/// A whole page that needs no other file. `style` and `script` are ours, never a user's text.
pub(crate) fn page(title: &str, style: &str, body: &str, script: &str) -> String {
    let (title, shared) = (escape(title), include_str!("page.css"));
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{shared}{style}</style>\n</head>\n\
         <body>\n{body}<script>\n{script}</script>\n</body>\n</html>\n"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_in_text_stays_text() {
        assert_eq!(escape("<b a='1'>&\""), "&lt;b a=&#39;1&#39;&gt;&amp;&quot;");
        assert_eq!(with_subscripts("A_{<i>}"), "A<sub>&lt;i&gt;</sub>");
    }

    #[test]
    fn the_last_letter_of_a_name_is_no_subscript() {
        assert_eq!(with_subscripts("fill_a; B_b; c_1"), "fill_a; B<sub>b</sub>; c<sub>1</sub>");
    }

    #[test]
    fn only_short_or_braced_subscripts_are_lowered() {
        assert_eq!(with_subscripts("A_a skip_if B_{a+1}"), "A<sub>a</sub> skip_if B<sub>a+1</sub>");
    }
}
