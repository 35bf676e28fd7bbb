format: 1
name: A first design
standard: demo
members:
  - id: T1
    type: tie
    width: 100 mm
    thickness: 10 mm
    length: 900 mm
    steel: Q235
    loading: static
    forces:
      - {id: C1, N: -200 kN}
