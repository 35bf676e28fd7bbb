format: 1
from: example-design.yaml
subject: building
examples:
  - name: 1.0.3 fire-columns is met
    given: {fireClass: 2, columnFireRating: 2.5}
    expect: {1.0.3/fire-columns: pass 1}
  - name: 1.0.3 fire-columns is not met
    given: {fireClass: 2, columnFireRating: 2.4}
    expect: {1.0.3/fire-columns: fail}
  - name: 1.0.3 fire-beams is met
    given: {fireClass: 2, beamFireRating: 1.5}
    expect: {1.0.3/fire-beams: pass 1}
  - name: 1.0.3 fire-beams is not met
    given: {fireClass: 2, beamFireRating: 1.4}
    expect: {1.0.3/fire-beams: fail}
  - name: 1.0.3 fire-roof is met
    given: {fireClass: 2, roofFireRating: 1}
    expect: {1.0.3/fire-roof: pass 1}
  - name: 1.0.3 fire-roof is not met
    given: {fireClass: 2, roofFireRating: 0.9}
    expect: {1.0.3/fire-roof: fail}
