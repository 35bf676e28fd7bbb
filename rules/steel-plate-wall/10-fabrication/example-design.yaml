format: 1
standard: steel-plate-wall
building: {system: composite-wall}
inspections:
  - {id: Shop, type: shop-record}
  - {id: Welding, type: site-welding, thickness: 30}
  - {id: Pour, type: pour, wallThickness: 190, lastLift: false, volume: 250, samples: 3}
