format: 1
from: example-design.yaml
subject: building
examples:
  - name: 1.0.3 fire-columns is met
    given: {fireClass: 2, columnFireRating: 2.5}
    expect: {1.0.3/fire-columns: pass 1}
  - name: 1.0.3 fire-columns is not met
    given: {occupancy: office, fireClass: 2, columnFireRating: 2.4}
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
  # GB 50016 3.2.10 takes half an hour off the columns of a single-storey works in classes 1 and 2.
  - name: 1.0.3 a mill building of class 2
    subject: building
    given: {system: mill-building, fireClass: 2, columnFireRating: 2.0}
    expect: {1.0.3/fire-columns: pass 1}
  - name: 1.0.3 a mill building in civil use
    subject: building
    given: {system: mill-building, occupancy: office, fireClass: 2, columnFireRating: 2.0}
    expect: {1.0.3/fire-columns: fail}
  - name: 1.0.3 a mill building of class 3
    subject: building
    given: {system: mill-building, fireClass: 3, columnFireRating: 1.5}
    expect: {1.0.3/fire-columns: fail}
  - name: 1.0.3 an industrial portal frame
    subject: building
    given: {occupancy: industrial, fireClass: 1, columnFireRating: 2.5}
    expect: {1.0.3/fire-columns: pass 1}
  - name: 1.0.3 the use would decide
    subject: building
    given: {fireClass: 2, columnFireRating: 2.0}
    expect: {1.0.3/fire-columns: needs-data building.occupancy}
  - name: 1.0.3 too little for any use
    subject: building
    given: {fireClass: 2, columnFireRating: 1.98}
    expect: {1.0.3/fire-columns: fail}
