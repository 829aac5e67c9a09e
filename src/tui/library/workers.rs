//! The library's threads, which do all that takes time. They end when [`Workers`] is dropped.

use super::entry::SongEntry;
use super::facts::Finding;
use super::jobs::{Batch, LibraryJob, LibraryNews};
use super::preview::{Preview, PreviewOrder};
use super::ranking::{LibraryKind, Query, Ranker};
use super::scan::scan;
use super::walk::LibraryInput;
use crate::analysis::Guessing;
use crate::decode::{DecodeOptions, SongLocation};
use crate::tui::open_song::OpenSong;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

/// While songs or facts stream in, the table changes no more often than this.
const BETWEEN_LISTINGS: Duration = Duration::from_millis(150);
/// A long table waits longer: so many times as long as it took to list it.
const WAIT_PER_LISTING_TIME: u32 = 20;

/// How the songs are read.
#[derive(Debug, Default, Clone)]
pub(crate) struct ReadOptions {
    pub(crate) decoding: DecodeOptions,
    pub(crate) guessing: Guessing,
}

impl ReadOptions {
    fn open(&self, location: &SongLocation) -> Result<OpenSong, String> {
        Ok(OpenSong::read(location, &self.decoding)?.with_guessing(self.guessing))
    }
}

enum ForRanker {
    Query(Query),
    Found(Vec<SongEntry>),
    AllFound,
    Facts(Vec<Finding>),
}

impl ForRanker {
    fn is_urgent(&self) -> bool {
        match self {
            Self::Query(_) | Self::AllFound => true,
            Self::Found(_) => false,
            Self::Facts(findings) => findings.iter().any(|finding| finding.corrected.is_some()),
        }
    }
}

pub(crate) struct Workers {
    ranker: Sender<ForRanker>,
    facts: Sender<Batch>,
    previews: Sender<PreviewOrder>,
}

impl Workers {
    /// The songs are listed by `query` as they are found. `tell` is called from several threads.
    pub(crate) fn start(
        inputs: Vec<LibraryInput>,
        kind: LibraryKind,
        query: Query,
        reading: ReadOptions,
        tell: impl Fn(LibraryNews) + Clone + Send + 'static,
    ) -> Self {
        let ranker = start_ranker(Ranker::new(kind, query), tell.clone());
        start_scan(inputs, reading.decoding.clone(), ranker.clone());
        Self {
            facts: start_fact_reader(reading.clone(), ranker.clone()),
            previews: start_previewer(reading, tell),
            ranker,
        }
    }

    pub(crate) fn take_on(&self, job: LibraryJob) {
        match job {
            LibraryJob::List(query) => self.ranker.send(ForRanker::Query(query)).ok(),
            LibraryJob::ReadFacts(songs) => self.facts.send(songs).ok(),
            LibraryJob::Preview(order) => self.previews.send(order).ok(),
        };
    }
}

fn start_scan(inputs: Vec<LibraryInput>, decoding: DecodeOptions, ranker: Sender<ForRanker>) {
    thread::spawn(move || {
        scan(&inputs, &decoding, |entries| {
            ranker.send(ForRanker::Found(entries)).ok();
        });
        ranker.send(ForRanker::AllFound).ok();
    });
}

fn start_ranker(ranker: Ranker, tell: impl Fn(LibraryNews) + Send + 'static) -> Sender<ForRanker> {
    let (sender, messages) = mpsc::channel();
    thread::spawn(move || keep_listing(ranker, &messages, tell));
    sender
}

/// The first songs and urgent messages are listed at once. Other changes wait their turn.
fn keep_listing(mut ranker: Ranker, messages: &Receiver<ForRanker>, tell: impl Fn(LibraryNews)) {
    let mut next_turn = Instant::now();
    let mut patience = Duration::MAX;
    loop {
        let first = match messages.recv_timeout(patience) {
            Ok(message) => Some(message),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => return,
        };

        let mut is_urgent = false;
        let mut findings = Vec::new();
        let waiting: Vec<ForRanker> = first.into_iter().chain(messages.try_iter()).collect();
        for message in waiting {
            is_urgent |= message.is_urgent();
            match message {
                ForRanker::Query(query) => ranker.ask(query),
                ForRanker::Found(entries) => ranker.add(entries),
                ForRanker::AllFound => ranker.complete(),
                ForRanker::Facts(more) => findings.extend(more),
            }
        }
        ranker.learn(&findings);

        let is_due = ranker.is_out_of_date() && Instant::now() >= next_turn;
        if is_urgent || is_due {
            let start = Instant::now();
            tell(LibraryNews::Listed(ranker.list()));
            next_turn = start + BETWEEN_LISTINGS.max(start.elapsed() * WAIT_PER_LISTING_TIME);
        }
        if !findings.is_empty() {
            tell(LibraryNews::FactsRead(findings));
        }
        patience = if ranker.is_out_of_date() {
            next_turn.saturating_duration_since(Instant::now())
        } else {
            Duration::MAX
        };
    }
}

fn start_fact_reader(reading: ReadOptions, ranker: Sender<ForRanker>) -> Sender<Batch> {
    let (sender, batches) = mpsc::channel::<Batch>();
    thread::spawn(move || {
        for batch in batches {
            let mut findings = Vec::new();
            for (id, entry) in batch {
                findings.push(Finding::new(id, &entry, reading.open(&entry.location).ok()));
            }
            ranker.send(ForRanker::Facts(findings)).ok();
        }
    });
    sender
}

fn start_previewer(
    reading: ReadOptions,
    tell: impl Fn(LibraryNews) + Send + 'static,
) -> Sender<PreviewOrder> {
    let (sender, orders) = mpsc::channel::<PreviewOrder>();
    thread::spawn(move || {
        while let Ok(oldest) = orders.recv() {
            // The user has already moved past all but the latest.
            let order = orders.try_iter().last().unwrap_or(oldest);
            let song = reading.open(&order.location);
            tell(LibraryNews::Previewed(Preview::new(order, song)));
        }
    });
    sender
}
