//! Prints the JSON schema of the ticket desk's messages and answers.

fn main() {
    println!("{}", sealgate::schema::<example::TicketDesk>());
}
