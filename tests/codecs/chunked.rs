//! A list in shared chunks, held against a `Vec`.

use surprisal::compression::chunked::Chunked;

#[test]
fn it_acts_as_a_vec_does_and_its_copies_never_change() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut list, mut plain) = (Chunked::default(), Vec::new());
    let mut copies = vec![(list.clone(), plain.clone())];
    for _ in 0..1500 {
        // Most lengths fall beside the end of a chunk.
        let length = (512 * random.usize(..5) + random.usize(..3)).saturating_sub(1);
        match random.u8(..5) {
            0 => assert_eq!(list.pop(), plain.pop()),
            1 => {
                list.truncate(length);
                plain.truncate(length);
            }
            2 => {
                let items = Vec::from_iter((0..length).map(|_| random.u8(..2)));
                list.extend_from_slice(&items);
                plain.extend(items);
            }
            _ => {
                list.push(7);
                plain.push(7);
            }
        }
        let start = random.usize(..=plain.len());
        let range = start..random.usize(start..=plain.len());
        assert_eq!(
            (list.len(), list.last(), list.get(start)),
            (plain.len(), plain.last(), plain.get(start))
        );
        assert_eq!(list.slice(range.clone()), plain[range.clone()]);
        assert!(list.range(range.clone()).rev().eq(plain[range].iter().rev()));
        assert_eq!(list.prefix(start).to_vec(), plain[..start]);
        for (copy, was) in copies.iter().rev().take(3) {
            assert_eq!(
                list.common_prefix(copy),
                plain.iter().zip(was).take_while(|(a, b)| a == b).count()
            );
            assert_eq!(list == *copy, plain == *was);
        }
        copies.push((list.clone(), plain.clone()));
    }
    assert!(copies.iter().all(|(copy, was)| copy.to_vec() == *was));
}
