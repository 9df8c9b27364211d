//! The lines of the text as messages, with the model reset or kept between them.

use yew::prelude::*;

use crate::app::format::words::sentence;
use crate::app::views::intervals::messages::Messages;
use crate::app::widgets::components::{Column, DisplayRow, RowSource, Rows};

pub fn message_list(messages: &Result<Messages, crate::Error>) -> Html {
    match messages {
        Ok(messages) => table(messages),
        Err(error) => html!(<p class="hint">{sentence(&error.to_string())}</p>),
    }
}

fn table(messages: &Messages) -> Html {
    let sent = messages.sent.clone();
    let count = sent.len();
    let source = RowSource::new(move |index| {
        let message = sent.get(index)?;
        let cells = vec![
            message.reset.to_string(),
            format!("{:.1}", message.kept),
            format!("{}□", message.text),
        ];
        Some(DisplayRow { cells, span: Some(message.span.clone()), ..DisplayRow::default() })
    });
    let columns = vec![
        Column::new("reset", "number narrow"),
        Column::new("kept", "number narrow"),
        Column::new("message", "symbols clipped"),
    ];
    html! {
        <>
            <Rows label="Bits for each message" {columns} {count} {source} />
            <p class="hint">{"In the kept code, each □ takes one bit more, to say whether another message follows."}</p>
            <p class="balance">{messages.summary()}</p>
        </>
    }
}
