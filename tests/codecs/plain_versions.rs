//! The tuned PPM and the tuned arithmetic coder give the same bits as their plain versions.

use proptest::prelude::*;
use surprisal::compression::bits::Bits;
use surprisal::compression::codec::Interval;
use surprisal::compression::coder::plain_arithmetic;
use surprisal::compression::method::common::{PRIMER, Primer};
use surprisal::compression::method::registry::arithmetic::{
    ESCAPE, EXCLUSION, PPM, PPM_ORDER, UPDATE,
};
use surprisal::compression::model::Share;
use surprisal::compression::model::plain_ppm::PlainPpm;

use crate::support::*;

fn any_share() -> impl Strategy<Value = Share> {
    let divided = prop_oneof![1..9u64, 1..1000u64, 1..1u64 << 47].prop_flat_map(|total| {
        (0..total, 0..total).prop_map(move |(a, b)| Share {
            below: a.min(b),
            count: a.abs_diff(b) + 1,
            total,
        })
    });
    // Runs of these leave many bits pending.
    let middle = Just(Share { below: (1 << 20) - 1, count: 2, total: 1 << 21 });
    prop_oneof![2 => divided, 1 => middle]
}

#[test]
fn the_coder_gives_the_same_bits_for_any_shares() {
    check(2000, prop::collection::vec(any_share(), 0..30), |shares| {
        let (mut interval, mut tuned) = (Interval::START, Bits::default());
        shares.iter().for_each(|&share| interval.encode(share, &mut tuned));
        interval.finish(&mut tuned);
        assert_eq!(tuned, plain_arithmetic::encode(shares));
    });
}

#[test]
fn ppm_gives_the_same_bits_under_any_options() {
    check(300, (any_spec(&PPM), any_text()), |(spec, text)| {
        let spec = spec.having(PRIMER, Primer::None);
        let (trace, values) = (encoded(&spec, &text), spec.values());
        let mut ppm = PlainPpm::new(
            trace.alphabet().outcomes(),
            values.value(PPM_ORDER) as usize,
            values.value(ESCAPE),
            values.value(EXCLUSION),
            values.value(UPDATE),
        );
        let symbols = trace.symbols().iter().copied().chain(trace.alphabet().end_mark());
        let plain = plain_arithmetic::encode(symbols.flat_map(|symbol| {
            let shares = ppm.shares(symbol);
            ppm.learn(symbol);
            shares
        }));
        let tuned = trace.bits.to_bits();
        assert_eq!(tuned.show(trace.tables().len()..tuned.len()), plain.show(0..plain.len()));
    });
}
