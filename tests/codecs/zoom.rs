use std::rc::Rc;

use surprisal::app::geometry::layout::lay_out;
use surprisal::app::geometry::{Camera, Extent, Limits, Placed, Tree};
use surprisal::compression::chunked::Chunked;
use surprisal::compression::model::{Prediction, Probe};

use crate::support::*;

const LIMITS: Limits = Limits {
    least_height: 0.001,
    least_split_height: 0.05,
    least_ancestors: 6,
    most_descent: 8,
    most_splits: 60,
};

/// A model's tree, which answers at once.
struct ProbeTree {
    probe: Probe,
    path: Chunked<u32>,
    end_mark: Option<u32>,
}

impl Tree for ProbeTree {
    fn path(&self) -> &Chunked<u32> {
        &self.path
    }

    fn push(&mut self, symbol: u32) {
        self.path.push(symbol);
    }

    fn pop(&mut self) -> Option<u32> {
        self.path.pop()
    }

    fn children(&mut self) -> Rc<Prediction> {
        let has_ended = self.end_mark.is_some() && self.path.last() == self.end_mark.as_ref();
        if has_ended {
            Rc::default()
        } else {
            Rc::new(self.probe.seek(self.path.clone()).prediction())
        }
    }
}

fn with_tree(query: &str, text: &str, body: impl FnOnce(&mut ProbeTree, &Chunked<u32>)) {
    let trace = encoded(&spec(query), text);
    let (probe, end_mark) = (probe_at(&trace, 0), trace.alphabet().end_mark());
    body(&mut ProbeTree { probe, path: Chunked::default(), end_mark }, trace.symbols());
}

#[test]
fn the_box_drawn_is_the_interval_coded() {
    with_tree("bent-coin", "bbba", |tree, text| {
        let mut camera = Camera::default();
        camera.anchor_on(text, tree);
        let boxes = lay_out(&camera, LIMITS, tree);
        let edges =
            boxes.iter().filter(|it| it.on_path).flat_map(|it| [it.extent.top, it.extent.bottom]);
        assert_near(
            edges,
            &[0.425, 0.85, 0.545417, 0.78625, 0.596594, 0.750125, 0.596594, 0.622694],
            6e-7,
        );
        let anchor = boxes.iter().rposition(|it| it.on_path).unwrap();
        assert_eq!(Placed::path(&boxes, anchor, &camera), *text);
    });
}

#[test]
fn boxes_nest_at_any_depth() {
    let english = &surprisal::compression::text::primer::english().unwrap()[..3000];
    for (query, text) in [
        ("ppm", english),
        ("laplace&symbols=ab&end=length", &"a".repeat(3000)),
        ("uniform&symbols=ab&end=length", &"b".repeat(3000)),
    ] {
        with_tree(query, text, |tree, text| {
            let (mut camera, goal) = (Camera::default(), Extent::around(0.5, 0.5));
            for depth in (0..=text.len()).chain((0..text.len()).rev()) {
                camera.anchor_on(&text.prefix(depth), tree);
                assert!(
                    (0..200).any(|_| camera.glide(goal, 0.3)),
                    "never arrives at depth {depth}"
                );
                if depth % 500 > 0 {
                    continue;
                }
                let boxes = lay_out(&camera, LIMITS, tree);
                assert!((2..3000).contains(&boxes.len()));
                for (child, parent) in boxes
                    .iter()
                    .filter_map(|it| Some((it.extent.clipped(), boxes[it.parent?].extent)))
                {
                    assert!(parent.top <= child.top + 1e-9 && child.bottom <= parent.bottom + 1e-9);
                }
            }
        });
    }
}

#[test]
fn zooming_in_by_hand_decodes_the_point_zoomed_on() {
    with_tree("bent-coin", "", |tree, _| {
        let mut camera = Camera::default();
        // 0.100111101 in binary, and a little more.
        camera.pan(0.5 - 317.5 / 512.0);
        for _ in 0..100 {
            camera.zoom(0.5, 1.5);
            camera.settle(0.5, 9, tree);
        }
        assert_eq!(camera.path.to_vec(), [1, 1, 1, 0, 2]);
    });
}
