//! The inside of an export menu: a button for each format, and the making of the file.

use yew::prelude::*;

use super::figure;
use super::offer::{Content, Format, Offer};
use crate::app::browser::transfer::download;
use crate::app::format::export::file::{Pieces, file_name};
use crate::app::widgets::components::hooks::use_task;
use crate::compression::pause::{SYMBOL, worked};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub offers: Vec<Offer>,
    /// Said when there are none.
    pub empty: &'static str,
}

#[component]
pub fn Offers(Props { offers, empty }: &Props) -> Html {
    let status = use_state(String::new);
    let task = use_task();
    let button = |offer: &Offer, format: &Format| {
        let (name, content) = (file_name(&offer.title, format.extension), format.content.clone());
        let (status, task) = (status.setter(), task.clone());
        let onclick = Callback::from(move |_| {
            status.set("Preparing the file. Closing this menu cancels it.".into());
            let saved = save(name.clone(), content.emit(()));
            let status = status.clone();
            task.start(Box::pin(async move {
                status.set(saved.await.unwrap_or_else(str::to_owned));
            }));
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

async fn save(name: String, content: Content) -> Result<String, &'static str> {
    let bytes = match content {
        Content::Text(pieces) => gather(pieces).await.into_bytes(),
        Content::PaintedSvg(pieces) => figure::svg_as_png(&gather(pieces).await)
            .await
            .ok_or("This site does not let the page paint an SVG. Save the SVG instead.")?,
        Content::Canvas(canvas) => {
            figure::canvas_as_png(&canvas).await.ok_or("The browser could not make a PNG.")?
        }
    };
    download(&name, &bytes);
    Ok(format!("Downloading {name}"))
}

async fn gather(pieces: Pieces) -> String {
    let mut text = String::new();
    for piece in pieces {
        text += &piece;
        worked(SYMBOL + piece.len()).await;
    }
    text
}
