//! The ways to hand a state to somebody else: a link, an iframe, an element, or one whole page.

use super::link;
use super::linked::{COLUMNS, pairs};
use super::shown::Shown;
use crate::compression::method::registry::images::IMAGE_WIDTH;

/// Mail programs and course editors cut longer links.
pub const LONGEST_LINK: usize = 8000;

/// In pixels, as an element has them unless it is given another.
const VIEW_HEIGHT: u32 = 560;
const FIGURE_HEIGHT: u32 = 480;

pub const ONE_PAGE: &str = "one-page.html";

/// Where the one-page file keeps its state.
const LINK_ATTRIBUTE: &str = "data-link=\"";

pub struct Snippets {
    /// These two are `None` if the link would be too long.
    pub link: Option<String>,
    pub iframe: Option<String>,
    pub element: String,
}

impl Snippets {
    pub fn usual_height(shown: &Shown) -> u32 {
        shown.figure.map_or(VIEW_HEIGHT, |_| FIGURE_HEIGHT)
    }

    /// `page` is the address of the site's index page, without its `#`. `still` is that of a picture of it.
    pub fn new(page: &str, shown: &Shown, height: u32, still: Option<&str>) -> Self {
        let packed = link::packed(&link::write(shown, shown.cursor.step()));
        let title = shown.figure.map_or(shown.view.title, |it| it.title);
        let address =
            |link: &str| Some(format!("{page}#{link}")).filter(|it| it.len() <= LONGEST_LINK);
        let iframe = |address: String| {
            let (address, title) = (escaped(&address), escaped(title));
            format!(
                r#"<iframe src="{address}" title="Surprisal: {title}" width="100%" height="{height}" frameborder="0" allow="fullscreen; clipboard-write"></iframe>"#
            )
        };
        let path = page.split('?').next().unwrap_or(page);
        let folder = escaped(&path[..path.rfind('/').map_or(0, |slash| slash + 1)]);
        let attribute = |(name, value): (String, String)| {
            let is_width = shown.shows_image() && name == IMAGE_WIDTH.name;
            format!(" {}=\"{}\"", if is_width { COLUMNS } else { &name }, escaped(&value))
        };
        let attributes = String::from_iter(pairs(&packed).into_iter().map(attribute));
        // Where no script runs, this stands in its place.
        let (target, title) = (escaped(&address(&packed).unwrap_or(page.into())), escaped(title));
        let picture = still.map(|it| {
            format!(
                r#"<img src="{}" alt="" style="display: block; max-width: 100%; max-height: 90%">"#,
                escaped(it)
            )
        });
        let content = format!(
            r#"<a href="{target}">{}Open in Surprisal: {title}</a>"#,
            picture.unwrap_or_default()
        );
        Self {
            link: address(&packed),
            iframe: address(&format!("{packed}&embed=1&fit=1")).map(iframe),
            // The style holds its room until the script has come.
            element: format!(
                "<script type=\"module\" src=\"{folder}surprisal.js\"></script>\n<surprisal-view{attributes} style=\"display: block; height: {height}px\">{content}</surprisal-view>"
            ),
        }
    }
}

/// The one-page file, set to open at a link.
pub fn one_page(file: &str, state_link: &str) -> Option<String> {
    let (head, rest) = file.split_once(LINK_ATTRIBUTE)?;
    let (_, tail) = rest.split_once('"')?;
    Some(format!("{head}{LINK_ATTRIBUTE}{}\"{tail}", escaped(state_link)))
}

/// Safe inside an attribute's quotes, and unchanged by an editor that rewraps lines.
fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '&' => "&amp;".into(),
        '"' | '\'' | '<' | '>' | '\t' | '\n' | '\r' => format!("&#{};", u32::from(character)),
        _ => character.to_string(),
    };
    text.chars().map(escape).collect()
}
