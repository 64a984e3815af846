declare namespace App {
  interface Locals {
    visit: import('./lib/visit.ts').Visit;
  }
}
