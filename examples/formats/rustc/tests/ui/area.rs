//@ run-pass
//@ aux-build: shapes.rs
extern crate shapes;

fn main() {
    assert_eq!(shapes::area(2, 3), 6);
}
