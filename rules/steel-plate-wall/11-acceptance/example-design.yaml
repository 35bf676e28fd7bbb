format: 1
standard: steel-plate-wall
building: {system: composite-wall, height: 60, length: 48}
storeys: [{id: F1, height: 3000}, {id: F2, height: 3000}]
inspections:
  - {id: M, type: measurement, item: axis, values: [0]}
  - {id: Shop, type: shop-record, seamsInAPlate: 1}
  - {id: Faces, type: bearing-faces}
  - {id: Welds, type: splice-welds, weld: full-penetration, inTension: false, weldClass: 2}
  - {id: Pour, type: pour, lastLift: false}
