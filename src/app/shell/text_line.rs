//! The text box, tinted. The box is a real one with no background. Behind it lies a hidden copy of
//! its text, which wraps alike, and so shows where each tint and number must go.

use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::text_box::TextBox;
use super::tint_layer::TintLayer;
use crate::app::browser::elements::all;
use crate::app::runtime::Snapshot;
use crate::app::state::Action;
use crate::app::widgets::components::{use_environment, use_size};
use crate::app::widgets::tint::{Numbers, Tint, as_in_the_box, tints};
use crate::compression::text::Text;

/// The copy is brought up to date in pieces of this many bytes, so that most keys leave most of it alone.
const PIECE: usize = 1024;

/// The least width and height of a character, in pixels, as in the stylesheet.
const CELL: [f64; 2] = [22.0, 50.0];
const NARROW_CELL: [f64; 2] = [15.0, 40.0];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Text,
    pub is_locked: bool,
    /// Whether it has small characters at any width.
    pub is_small: bool,
    pub dispatch: Callback<Action>,
    /// Without one, the text is not tinted.
    pub snapshot: Option<Snapshot>,
    pub numbers: Numbers,
}

#[component]
pub fn TextLine(Props { text, is_locked, is_small, dispatch, snapshot, numbers }: &Props) -> Html {
    let (line, area, copy) = (use_node_ref(), use_node_ref(), use_node_ref());
    let characters = use_node_ref();
    use_effect_with((area.clone(), copy.clone()), |(area, copy)| {
        let (scrolled, copy) = (area.clone(), copy.clone());
        let listener = area
            .get()
            .map(|it| EventListener::new(&it, "scroll", move |_| _ = follow(&scrolled, &copy)));
        move || drop(listener)
    });
    let size = use_size(&line);
    let [pitch, line_height] = if size.width < 900.0 || *is_small { NARROW_CELL } else { CELL };
    // The box may be about to grow to its second line.
    let in_sight = ((size.width / pitch) * (size.height / line_height).max(2.0)) as usize;
    let tints: Rc<[Tint]> =
        snapshot.as_ref().map(|it| tints(it, numbers, in_sight).into()).unwrap_or_default();
    let on_cursor = {
        let (area, copy) = (area.clone(), copy.clone());
        move |top| _ = reveal(&area, &copy, top)
    };

    let tinted = tints
        .first()
        .zip(tints.last())
        .map_or(0..0, |(first, last)| first.span.start..last.span.end);
    // A line break of two bytes is never cut.
    let kept = text.boundary(tinted.start / PIECE * PIECE);
    let kept = kept - usize::from(kept > 0 && text.get(kept - 1) == Some(&b'\r'));
    let held = String::from_iter(tints.iter().map(|tint| tint.character.as_str()));
    // The box lies on top, so the tints never hear of the pointer themselves.
    let onpointermove = {
        let (highlight, copy) = (use_environment().highlight, copy.clone());
        move |event: PointerEvent| highlight.point_at(tint_at(&copy, &event).as_ref())
    };
    html! {
        <div ref={line} class="text-line" {onpointermove}>
            <div ref={copy} class="text-copy" dir="auto" aria-hidden="true">
                <Paragraphs text={text.start(kept)} />
                {as_in_the_box(text, kept..tinted.start)}
                <span ref={&characters}>{held}</span>
                {as_in_the_box(text, tinted.end..text.boundary(tinted.end + PIECE / 2))}
                <br />
                <TintLayer {tints} {characters} {size} {on_cursor} />
            </div>
            <TextBox text={text.clone()} {is_locked} {dispatch} node={area} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ParagraphsProps {
    text: Text,
}

/// The finished lines are a block of their own, which the browser need not lay out again.
#[component]
fn Paragraphs(ParagraphsProps { text }: &ParagraphsProps) -> Html {
    let text = as_in_the_box(text, 0..text.len());
    let (finished, rest) = text.split_at(text.rfind('\n').map_or(0, |end| end + 1));
    html!(<><div>{finished}</div>{rest}</>)
}

/// Scrolls the copy as far as the box.
fn follow(area: &NodeRef, copy: &NodeRef) -> Option<()> {
    let up = format!("0 -{}px", area.cast::<Element>()?.scroll_top());
    copy.cast::<HtmlElement>()?.style().set_property("translate", &up).ok()
}

/// Makes the line of the character at `top` the last in sight. While the box has the focus, its caret sees to that.
fn reveal(area: &NodeRef, copy: &NodeRef, top: f64) -> Option<()> {
    let text_box = area.cast::<Element>().filter(|it| it.matches(":focus") == Ok(false))?;
    let tint = copy.cast::<Element>()?.query_selector(".tint").ok()?;
    let height = tint.map_or(0, |it| it.client_height());
    text_box.set_scroll_top(top as i32 + height - text_box.client_height() - 8);
    follow(area, copy)
}

fn tint_at(copy: &NodeRef, event: &MouseEvent) -> Option<Element> {
    let (x, y) = (f64::from(event.client_x()), f64::from(event.client_y()));
    all(&copy.cast()?, ".tint").find(|tint| {
        let place = tint.get_bounding_client_rect();
        (place.left()..place.right()).contains(&x) && (place.top()..place.bottom()).contains(&y)
    })
}
