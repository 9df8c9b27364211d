//! The inside of an export menu: a button for each format, and the making of the file.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use web_sys::Element;
use yew::prelude::*;

use super::figure;
use crate::app::browser::transfer::download;
use crate::app::browser::window::now;
use crate::app::format::export::file::{Pieces, file_name};

/// Milliseconds of writing between two chances for the page to draw.
const SLICE: f64 = 15.0;

pub enum Content {
    Text(Pieces),
    /// A PNG of this SVG.
    PaintedSvg(Pieces),
    /// A PNG of this canvas.
    Canvas(Element),
}

#[derive(Clone, PartialEq)]
pub struct Format {
    title: &'static str,
    extension: &'static str,
    content: Callback<(), Content>,
}

impl Format {
    pub fn new(
        title: &'static str,
        extension: &'static str,
        content: impl Fn() -> Content + 'static,
    ) -> Self {
        Self { title, extension, content: Callback::from(move |()| content()) }
    }
}

/// One table, figure or trace.
#[derive(PartialEq)]
pub struct Offer {
    /// Names the file.
    pub title: String,
    pub caption: String,
    pub formats: Vec<Format>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub offers: Vec<Offer>,
    /// Said when there are none.
    pub empty: &'static str,
}

#[component]
pub fn Offers(Props { offers, empty }: &Props) -> Html {
    let status = use_state(String::new);
    // Editing closes the menu, so stopping then keeps a file from mixing two texts.
    let is_open = use_memo((), |()| Cell::new(true));
    use_effect_with((), {
        let is_open = is_open.clone();
        |()| move || is_open.set(false)
    });
    let button = |offer: &Offer, format: &Format| {
        let (name, content) = (file_name(&offer.title, format.extension), format.content.clone());
        let (status, is_open) = (status.setter(), is_open.clone());
        let onclick = Callback::from(move |_| {
            status.set("Preparing the file. Closing this menu cancels it.".into());
            let saved = save(name.clone(), content.emit(()), is_open.clone());
            let status = status.clone();
            yew::platform::spawn_local(async move {
                status.set(saved.await.unwrap_or_else(str::to_owned));
            });
        });
        html!(<button {onclick}>{format.title}</button>)
    };
    html! {
        <>
            for offer in offers {
                <div class="offer" role="group" aria-label={offer.caption.clone()}>
                    <p class="caption">{&offer.caption}</p>
                    <>{for offer.formats.iter().map(|format| button(offer, format))}</>
                </div>
            }
            <p class="hint" role="status">{if offers.is_empty() { empty } else { status.as_str() }}</p>
        </>
    }
}

async fn save(
    name: String,
    content: Content,
    is_open: Rc<Cell<bool>>,
) -> Result<String, &'static str> {
    let bytes =
        match content {
            Content::Text(pieces) => gather(pieces, &is_open).await?.into_bytes(),
            Content::PaintedSvg(pieces) => figure::svg_as_png(&gather(pieces, &is_open).await?)
                .await
                .ok_or("This site does not let the page paint an SVG. Save the SVG instead.")?,
            Content::Canvas(canvas) => {
                figure::canvas_as_png(&canvas).await.ok_or("The browser could not make a PNG.")?
            }
        };
    download(&name, &bytes);
    Ok(format!("Downloading {name}"))
}

async fn gather(pieces: Pieces, is_open: &Cell<bool>) -> Result<String, &'static str> {
    let (mut text, mut pause_at) = (String::new(), now() + SLICE);
    for piece in pieces {
        text += &piece;
        if now() > pause_at {
            TimeoutFuture::new(0).await;
            if !is_open.get() {
                return Err("Cancelled.");
            }
            pause_at = now() + SLICE;
        }
    }
    Ok(text)
}
