//@ run-rustfix
#![allow(unused)]

fn main() {
    let width = 2;
    width = 3; //~ ERROR cannot assign twice
}
