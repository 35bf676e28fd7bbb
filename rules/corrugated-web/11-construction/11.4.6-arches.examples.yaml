format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.4.6 arch-segment-length is met
    given: {item: arch-segment-length, deviations: [-3, 3]}
    expect: {11.4.6/arch-segment-length: pass 1}
  - name: 11.4.6 arch-segment-length is not met
    given: {item: arch-segment-length, deviations: [3.12]}
    expect: {11.4.6/arch-segment-length: fail}
  - name: 11.4.6 arch-segment-length is not met (2)
    given: {item: arch-segment-length, deviations: [-3.12]}
    expect: {11.4.6/arch-segment-length: fail}
  - name: 11.4.6 arch-segment-rise is met
    given: {item: arch-segment-rise, length: 10000, deviations: [-4, 4]}
    expect: {11.4.6/arch-segment-rise: pass 1}
  - name: 11.4.6 arch-segment-rise is not met
    given: {item: arch-segment-rise, length: 10000, deviations: [4.16]}
    expect: {11.4.6/arch-segment-rise: fail}
  - name: 11.4.6 arch-segment-rise is not met (2)
    given: {item: arch-segment-rise, length: 10000, deviations: [-4.16]}
    expect: {11.4.6/arch-segment-rise: fail}
  - name: 11.4.6 arch-segment-rise is met (2)
    given: {item: arch-segment-rise, length: 25000, deviations: [-8, 8]}
    expect: {11.4.6/arch-segment-rise: pass 1}
  - name: 11.4.6 arch-segment-rise is not met (3)
    given: {item: arch-segment-rise, length: 25000, deviations: [8.32]}
    expect: {11.4.6/arch-segment-rise: fail}
  - name: 11.4.6 arch-segment-rise is not met (4)
    given: {item: arch-segment-rise, length: 25000, deviations: [-8.32]}
    expect: {11.4.6/arch-segment-rise: fail}
  - name: 11.4.6 arch-segment-bow is met
    given: {item: arch-segment-bow, length: 12000, deviations: [-4, 4]}
    expect: {11.4.6/arch-segment-bow: pass 1}
  - name: 11.4.6 arch-segment-bow is not met
    given: {item: arch-segment-bow, length: 12000, deviations: [4.16]}
    expect: {11.4.6/arch-segment-bow: fail}
  - name: 11.4.6 arch-segment-bow is not met (2)
    given: {item: arch-segment-bow, length: 12000, deviations: [-4.16]}
    expect: {11.4.6/arch-segment-bow: fail}
  - name: 11.4.6 arch-segment-bow is met (2)
    given: {item: arch-segment-bow, length: 25000, deviations: [-6, 6]}
    expect: {11.4.6/arch-segment-bow: pass 1}
  - name: 11.4.6 arch-segment-bow is not met (3)
    given: {item: arch-segment-bow, length: 25000, deviations: [6.24]}
    expect: {11.4.6/arch-segment-bow: fail}
  - name: 11.4.6 arch-segment-bow is not met (4)
    given: {item: arch-segment-bow, length: 25000, deviations: [-6.24]}
    expect: {11.4.6/arch-segment-bow: fail}
  - name: 11.4.6 arch-end-section is met
    given: {item: arch-end-section, deviations: [-3, 3]}
    expect: {11.4.6/arch-end-section: pass 1}
  - name: 11.4.6 arch-end-section is not met
    given: {item: arch-end-section, deviations: [3.12]}
    expect: {11.4.6/arch-end-section: fail}
  - name: 11.4.6 arch-end-section is not met (2)
    given: {item: arch-end-section, deviations: [-3.12]}
    expect: {11.4.6/arch-end-section: fail}
  - name: 11.4.6 arch-section is met
    given: {item: arch-section, deviations: [-5, 5]}
    expect: {11.4.6/arch-section: pass 1}
  - name: 11.4.6 arch-section is not met
    given: {item: arch-section, deviations: [5.2]}
    expect: {11.4.6/arch-section: fail}
  - name: 11.4.6 arch-section is not met (2)
    given: {item: arch-section, deviations: [-5.2]}
    expect: {11.4.6/arch-section: fail}
  - name: 11.4.6 arch-twist is met
    given: {item: arch-twist, depth: 1000, deviations: [-4, 4]}
    expect: {11.4.6/arch-twist: pass 1}
  - name: 11.4.6 arch-twist is not met
    given: {item: arch-twist, depth: 1000, deviations: [4.16]}
    expect: {11.4.6/arch-twist: fail}
  - name: 11.4.6 arch-twist is not met (2)
    given: {item: arch-twist, depth: 1000, deviations: [-4.16]}
    expect: {11.4.6/arch-twist: fail}
  - name: 11.4.6 arch-twist is met (2)
    given: {item: arch-twist, depth: 2000, deviations: [-5, 5]}
    expect: {11.4.6/arch-twist: pass 1}
  - name: 11.4.6 arch-twist is not met (3)
    given: {item: arch-twist, depth: 2000, deviations: [5.2]}
    expect: {11.4.6/arch-twist: fail}
  - name: 11.4.6 arch-twist is not met (4)
    given: {item: arch-twist, depth: 2000, deviations: [-5.2]}
    expect: {11.4.6/arch-twist: fail}
  - name: 11.4.6 arch-end-squareness is met
    given: {item: arch-end-squareness, depth: 1000, deviations: [-2, 2]}
    expect: {11.4.6/arch-end-squareness: pass 1}
  - name: 11.4.6 arch-end-squareness is not met
    given: {item: arch-end-squareness, depth: 1000, deviations: [2.08]}
    expect: {11.4.6/arch-end-squareness: fail}
  - name: 11.4.6 arch-end-squareness is not met (2)
    given: {item: arch-end-squareness, depth: 1000, deviations: [-2.08]}
    expect: {11.4.6/arch-end-squareness: fail}
  - name: 11.4.6 arch-end-squareness is met (2)
    given: {item: arch-end-squareness, depth: 2000, deviations: [-3, 3]}
    expect: {11.4.6/arch-end-squareness: pass 1}
  - name: 11.4.6 arch-end-squareness is not met (3)
    given: {item: arch-end-squareness, depth: 2000, deviations: [3.12]}
    expect: {11.4.6/arch-end-squareness: fail}
  - name: 11.4.6 arch-end-squareness is not met (4)
    given: {item: arch-end-squareness, depth: 2000, deviations: [-3.12]}
    expect: {11.4.6/arch-end-squareness: fail}
