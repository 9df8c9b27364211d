//! What is shown, as the part of an address after `#`. It holds nothing that the view does not show.

use super::damage::OwnCode;
use super::files::document::LONGEST_WHOLE;
use super::linked::{FAMILIES, Linked, VERSION, pairs, setting_name};
use super::packing::pack;
use super::shown::Shown;
use super::view::Inputs;
use crate::app::format::words::quoted;
use crate::compression::method::Spec;
use crate::compression::text::Text;

/// `step` is where the cursor is in the leading method's steps, unless it just follows the end.
pub fn write(shown: &Shown, step: Option<usize>) -> String {
    let (view, leading) = (shown.view, shown.leading_spec());
    let mut link = form_urlencoded::Serializer::new(String::new());
    link.append_pair("v", VERSION).append_pair("view", &view.name());
    link.extend_pairs(shown.figure.map(|figure| ("figure", figure.name)));
    let mut write_spec = |prefix: &str, spec: &Spec| {
        link.append_pair(&format!("{prefix}method"), spec.method().name);
        link.extend_pairs(
            spec.values().changed().map(|(name, value)| (format!("{prefix}{name}"), value)),
        );
    };
    if (view.uses_method)(leading.method()) {
        write_spec("", leading);
    }
    // Only what reading the link so far would not already give.
    let mut implied = Linked::new(view);
    implied.choose(leading.clone());
    for (family, prefix) in FAMILIES.into_iter().rev().filter(|it| view.families.contains(&it.0)) {
        if *shown.spec(family) != implied.specs[family as usize] {
            write_spec(prefix, shown.spec(family));
            implied.choose(shown.spec(family).clone());
        }
    }
    let named = |(name, value)| (setting_name(name, leading.method()), value);
    link.extend_pairs(shown.settings.changed().map(named));
    if shown.inputs() != Inputs::Bare {
        match (shown.sample, shown.windowed_file()) {
            (Some(sample), _) => link.append_pair("sample", sample.name),
            (None, Some(file)) => link.append_pair("file", &file.document.name),
            (None, None) => link.append_pair("text", &shown.text.to_string()),
        };
        link.extend_pairs(step.map(|step| ("step", step.to_string())));
    }
    link.finish()
}

/// The link to hand to somebody else, who lacks the open file, and what even that cannot carry.
pub fn to_share(shown: &Shown, step: Option<usize>) -> (String, Option<String>) {
    let mut shown = shown.clone();
    shown.file.take_if(|it| it.document.text().is_some_and(|text| text.len() <= LONGEST_WHOLE));
    let file =
        shown.file.take().filter(|_| shown.sample.is_none() && shown.inputs() != Inputs::Bare);
    if file.is_some() {
        shown.text = Text::default();
    }
    let left_behind = match (file, &shown.damage.own) {
        (Some(file), _) => {
            let cause = if file.document.charset.is_some() { "is too long" } else { "is not text" };
            Some(format!(
                "{} {cause}, so it is not shared. Send the file too.",
                quoted(&file.document.name)
            ))
        }
        (_, Some(OwnCode::File(code))) => Some(format!(
            "{} is not shared, so the decoder gets the text's own code.",
            quoted(&code.name)
        )),
        _ => shown.view.left_behind.map(String::from),
    };
    (write(&shown, step), left_behind)
}

/// The same link, with a long text compressed.
pub fn packed(link: &str) -> String {
    let pairs = pairs(link).into_iter().map(|(name, value)| {
        let packed = (name == "text").then(|| pack(&value)).flatten();
        packed.map_or((name, value), |packed| ("textz".into(), packed))
    });
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}
