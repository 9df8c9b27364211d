//! The lines of the text as messages, with the model reset or kept between them.

use yew::prelude::*;

use crate::app::format::words::sentence;
use crate::app::views::intervals::messages::{Messages, marked};
use crate::app::widgets::components::{AppProps, Column, KeepPrevious, Row, RowSource, Rows};
use crate::compression::method::Status;

#[component]
pub fn MessageList(AppProps { app }: &AppProps) -> Html {
    let kept = use_mut_ref(|| None);
    let mut kept = kept.borrow_mut();
    let trace = app.encoded(&marked(app.state.leading_spec()));
    let trace = trace.borrow();
    let is_primed = !matches!(trace.status, Status::Priming(_));
    let content = is_primed.then(|| match Messages::renew(&mut kept, &trace) {
        Ok(messages) => app.bench.pace(|| messages.work()).then(|| table(messages)),
        Err(error) => Some(html!(<p class="hint">{sentence(&error.to_string())}</p>)),
    });
    html!(<KeepPrevious class="panel-body" content={content.flatten()} />)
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
        Some(Row { cells, span: Some(message.span.clone()), ..Row::default() })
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
            <p class="balance">{messages.verdict()}</p>
        </>
    }
}
