//! The code table, and its mean length on a ruler between H and H + 1.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::format::cells::label;
use crate::app::format::words::grouped;
use crate::app::runtime::Snapshot;
use crate::app::views::codes::captions::explain_mean;
use crate::app::views::codes::code_table::{CodeTable, recent_spans};
use crate::app::widgets::components::{Column, DisplayRow, RowSource, Rows};

pub fn table(snapshot: &Snapshot, code_table: &Rc<CodeTable>) -> Html {
    let columns = vec![
        Column::new("entry", "symbols"),
        Column::new("count", "number"),
        Column::new("log₂ 1/p", "number ideal"),
        Column::new("bits", "number"),
        Column::new("codeword", "symbols codeword"),
    ];
    let current = snapshot.step().and_then(|step| code_table.entry_of(step.event));
    let follow = code_table.order.iter().position(|&index| Some(index) == current);
    let (shown, alphabet, spans) = (
        code_table.clone(),
        snapshot.trace().alphabet().clone(),
        recent_spans(snapshot, code_table),
    );
    let is_decoding = snapshot.is_decoding;
    let source = RowSource::new(move |row| {
        let index = *shown.order.get(row)?;
        let entry = &shown.entries[index];
        // The decoder is sent the lengths, and never the counts.
        let [count, ideal] = match entry.count {
            _ if is_decoding => ["?".into(), "?".into()],
            0 => ["0".into(), "–".into()],
            count => [grouped(count as usize), format!("{:.2}", shown.ideal_length(index))],
        };
        let cells = vec![
            label(&alphabet, &entry.symbols),
            count,
            ideal,
            entry.codeword.length.to_string(),
            entry.bits(),
        ];
        let class = if Some(index) == current {
            "current"
        } else if shown.is_in_use(index) {
            ""
        } else {
            "ahead"
        };
        Some(DisplayRow { cells, span: spans.get(&index).cloned(), class, ..DisplayRow::default() })
    });
    html! {
        <>
            <Rows label="Codewords" {columns} count={code_table.order.len()} {source} {follow} empty="Nothing yet." />
            if code_table.sent > 0 && !is_decoding { {ruler(code_table)} }
        </>
    }
}

fn ruler(code_table: &CodeTable) -> Html {
    let (mean, entropy) = (code_table.mean_length(), code_table.entropy());
    let place = |bits: f64| 20.0 + 60.0 * (bits - entropy) / (mean - entropy).max(1.0);
    let [low, high, at] = [entropy, entropy + 1.0, mean].map(|bits| format!("{:.1}%", place(bits)));
    let is_crowded = place(entropy + 1.0) < 50.0;
    let words = [
        format!("H = {entropy:.3}"),
        format!("H + 1 = {:.3}", entropy + 1.0),
        format!("mean length {mean:.3}"),
    ];
    let anchors = if is_crowded { ["end", "start", "middle"] } else { ["middle"; 3] };
    let texts = [(&low, "50"), (&high, "50"), (&at, "13")].into_iter().zip(anchors).zip(&words);
    html! {
        <div class="mean">
            <svg role="img" aria-label={words.join(", ")}>
                <line x2="100%" y1="28" y2="28" />
                <line class="mean-band" x1={low.clone()} x2={high.clone()} y1="28" y2="28" />
                <circle cx={at.clone()} cy="28" r="5" />
                for (((x, y), anchor), words) in texts { <text x={x.clone()} {y} text-anchor={anchor}>{words}</text> }
            </svg>
            <p class="hint">{explain_mean(code_table)}</p>
        </div>
    }
}
