//! The lines of the text as messages, with the model reset or kept between them.

use yew::prelude::*;

use crate::app::format::table::{Row, Table, columns};
use crate::app::format::words::sentence;
use crate::app::views::intervals::messages::Messages;
use crate::app::widgets::components::Rows;

pub fn message_list(messages: &Result<Messages, crate::Error>) -> Html {
    match messages {
        Ok(messages) => table(messages),
        Err(error) => html!(<p class="hint">{sentence(&error.to_string())}</p>),
    }
}

fn table(messages: &Messages) -> Html {
    let headings =
        [("reset", "number narrow"), ("kept", "number narrow"), ("message", "symbols clipped")];
    let rows = messages.sent.iter().map(|message| {
        let cells = vec![
            message.reset.to_string(),
            format!("{:.1}", message.kept),
            format!("{}□", message.text),
        ];
        Row { span: Some(message.span.clone()), ..cells.into() }
    });
    let table = Table::of(columns(&headings), rows);
    html! {
        <>
            <Rows label="Bits for each message" {table} />
            <p class="hint">{"In the kept code, each □ takes one bit more, to say whether another message follows."}</p>
            <p class="balance">{messages.summary()}</p>
        </>
    }
}
