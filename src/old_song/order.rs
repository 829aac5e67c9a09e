//! The order in which measures are heard.
//!
//! A repeat goes back to its opening, or without one to just after the repeat before it. Repeats may nest. A measure of
//! an ending is heard only on that ending's passes. Each jump is taken once; after one, repeats are not taken again and
//! the last ending is played, until the coda or until new music is reached.

use super::{Beat, Direction, Goal, Measure, Sign, Song, Track};
use std::ops::Range;

const MAX_PLAYED_MEASURES: usize = 100_000;
const MAX_UNROLLED_ITEMS: usize = 2_000_000;

/// The limit that a song passes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("with its repeats, the song comes to more than {most} {of}, which is the limit")]
pub struct TooLong {
    pub most: usize,
    pub of: &'static str,
}

/// A repeated passage, with its endings.
#[derive(Debug, Default, Clone, Copy)]
struct Repeat {
    start: usize,
    /// The last pass that its endings name.
    last_ending: u32,
    /// The pass under way, from 0.
    done: u32,
}

/// The repeats that a measure's ending and its closing sign belong to. They differ where the last ending of one repeat
/// opens the next.
#[derive(Clone, Copy)]
struct Owners {
    of_ending: usize,
    of_close: usize,
}

fn find_repeats(measures: &[Measure]) -> (Vec<Repeat>, Vec<Owners>) {
    let (mut repeats, mut owners) = (Vec::<Repeat>::new(), Vec::new());
    // Openings that are not closed yet. One that never is, is harmless.
    let mut open: Vec<usize> = Vec::new();
    // The repeat that has just closed, while its further endings follow.
    let mut closed: Option<usize> = None;
    for (index, measure) in measures.iter().enumerate() {
        let starts_afresh = measure.opens_repeat && measure.ending.contains(1);
        let ended = closed.filter(|_| !measure.ending.is_empty() && !starts_afresh);
        closed = ended.filter(|_| !measure.opens_repeat);
        if measure.opens_repeat || (closed.is_none() && open.is_empty()) {
            open.push(repeats.len());
            repeats.push(Repeat {
                start: index,
                ..Repeat::default()
            });
        }
        let of_close = closed.or(open.last().copied()).unwrap_or_default();
        let of_ending = ended.unwrap_or(of_close);
        owners.push(Owners {
            of_ending,
            of_close,
        });
        repeats[of_ending].last_ending = repeats[of_ending].last_ending.max(measure.ending.last());
        if measure.closes_repeat.is_some() && closed.is_none() {
            closed = open.pop();
            // What stands before the first opening is not a passage around the repeats after it.
            open.pop_if(|outer| !measures[repeats[*outer].start].opens_repeat);
        }
    }
    (repeats, owners)
}

/// The jumps that were taken, and what the last one asked for.
#[derive(Default)]
struct Jumps {
    taken: Vec<(usize, Direction)>,
    goal: Option<Goal>,
    /// Measures up to this one have had their repeats.
    replaying: Option<usize>,
}

impl Jumps {
    /// Where the directions at the end of a measure lead, if anywhere.
    fn follow(
        &mut self,
        measures: &[Measure],
        from: usize,
        signs: &[Option<usize>; 4],
    ) -> Option<usize> {
        let find = |sign: Sign| signs[sign as usize];
        let directions = || {
            measures[from]
                .directions
                .iter()
                .map(|(direction, _)| direction)
        };
        match self.goal {
            Some(Goal::Fine) if directions().any(|direction| direction == Direction::Fine) => {
                return Some(measures.len());
            }
            Some(Goal::Coda(coda))
                if find(coda).is_some() && directions().any(|to| to == Direction::ToCoda(coda)) =>
            {
                (self.goal, self.replaying) = (None, None);
                return find(coda);
            }
            _ => {}
        }
        directions().find_map(|direction| {
            let Direction::Back(sign, goal) = direction else {
                return None;
            };
            let target = sign
                .map_or(Some(0), find)
                .filter(|_| !self.taken.contains(&(from, direction)))?;
            self.taken.push((from, direction));
            (self.goal, self.replaying) = (goal, Some(from));
            Some(target)
        })
    }
}

/// The indexes of the measures, as heard.
pub fn play_order(measures: &[Measure]) -> Result<Vec<usize>, TooLong> {
    let (mut repeats, owners) = find_repeats(measures);
    let signs = [Sign::Coda, Sign::DoubleCoda, Sign::Segno, Sign::DoubleSegno].map(|sign| {
        measures
            .iter()
            .position(|measure| measure.directions.contains(Direction::Sign(sign)))
    });
    let (mut order, mut jumps, mut index) = (Vec::new(), Jumps::default(), 0);
    // Skipped measures count too, so that this ends soon whatever the signs say.
    for _ in 0..MAX_PLAYED_MEASURES * 8 {
        let Some(measure) = measures.get(index) else {
            return Ok(order);
        };
        let Owners {
            of_ending,
            of_close,
        } = owners[index];
        let repeat = repeats[of_ending];
        let replaying = jumps.replaying.is_some_and(|last| index <= last);
        let pass = if replaying {
            repeat.last_ending
        } else {
            repeat.done + 1
        };
        if !measure.ending.is_empty() && !measure.ending.contains(pass) {
            index += 1;
            continue;
        }
        if order.len() == MAX_PLAYED_MEASURES {
            break;
        }
        order.push(index);
        // Within an ending, its numbers have the say rather than the count.
        let in_ending = !measure.ending.is_empty() && of_ending == of_close;
        if !replaying
            && measure
                .closes_repeat
                .is_some_and(|plays| in_ending || repeats[of_close].done + 1 < u32::from(plays))
        {
            repeats[of_close].done += 1;
            let inner = repeats[of_close + 1..]
                .iter_mut()
                .take_while(|inner| inner.start <= index);
            inner.for_each(|inner| inner.done = 0);
            index = repeats[of_close].start;
        } else {
            index = jumps.follow(measures, index, &signs).unwrap_or(index + 1);
        }
    }
    Err(TooLong {
        most: MAX_PLAYED_MEASURES,
        of: "measures",
    })
}

impl Song {
    /// Whether some tracks can be written out in an order: a few repeats can multiply a small song.
    pub(crate) fn check_unrolled(&self, tracks: &[usize], order: &[usize]) -> Result<(), TooLong> {
        let of_beat = |track: &Track, beat: &Beat| {
            let letters = track.beat_detail(beat).text.len()
                + track.chord(beat).map_or(0, |chord| chord.name.len());
            1 + usize::from(beat.note_count) + beat.effects.bits().count_ones() as usize + letters
        };
        let of_measure = |index: usize| {
            let words = self
                .tracks
                .iter()
                .flat_map(|track| track.syllables_in(index))
                .map(|syllable| syllable.text.len());
            let tempos = self
                .tempo_changes_in(index)
                .iter()
                .map(|change| 1 + change.label.len());
            let shared = 1 + self.measures[index].marker.len() + words.chain(tempos).sum::<usize>();
            let of_track = |track: &Track| {
                shared
                    + track
                        .beats_in(index)
                        .iter()
                        .map(|beat| of_beat(track, beat))
                        .sum::<usize>()
            };
            tracks
                .iter()
                .map(|&track| of_track(&self.tracks[track]))
                .sum()
        };
        let sizes: Vec<usize> = (0..self.measures.len()).map(of_measure).collect();
        let size = order
            .iter()
            .fold(0usize, |size, &measure| size.saturating_add(sizes[measure]));
        if size <= MAX_UNROLLED_ITEMS {
            Ok(())
        } else {
            Err(TooLong {
                most: MAX_UNROLLED_ITEMS,
                of: "beats, notes and letters",
            })
        }
    }

    /// The play order of some of the measures. An excerpt is heard once: with its own repeats, but not again when
    /// the song comes back to it.
    pub(crate) fn play_order(&self, range: Range<usize>) -> Result<Vec<usize>, TooLong> {
        let order = play_order(&self.measures)?;
        if range.len() == self.measures.len() {
            return Ok(order);
        }
        let visits = order.split(|measure| !range.contains(measure));
        let whole = |visit: &&[usize]| {
            visit.first() == Some(&range.start) && visit.contains(&(range.end - 1))
        };
        Ok(visits
            .into_iter()
            .find(whole)
            .map_or_else(|| range.clone().collect(), <[usize]>::to_vec))
    }
}
