/** Tabler icons that stand in for those of a pack that is absent. Names that the rules find are not listed. */

const FONT_AWESOME = `address-card=id angle-down=chevron-down angle-left=chevron-left angle-right=chevron-right
angle-up=chevron-up area-chart=chart-area arrows=arrows-move arrows-rotate=refresh automobile=car
balance-scale=scale bank=building-bank bars=menu-2 bicycle=bike birthday-cake=cake book-open=book boxes=packages
boxes-stacked=packages bullhorn=speakerphone bullseye=target calendar-days=calendar-month camera-retro=camera
cart-shopping=shopping-cart chain=link chart-simple=chart-bar check-double=checks circle-exclamation=alert-circle
circle-info=info-circle circle-question=help-circle circle-user=user-circle circle-xmark=circle-x close=x
cloud-arrow-down=cloud-download cloud-arrow-up=cloud-upload code-branch=git-branch code-commit=git-commit
code-fork=git-fork code-merge=git-merge code-pull-request=git-pull-request cog=settings cogs=settings
comment=message-circle comment-dots=message-dots comments=messages computer=devices-pc cubes=packages cut=scissors
cutlery=tools-kitchen-2 desktop=device-desktop diagram-project=sitemap display=device-desktop dollar=currency-dollar
dollar-sign=currency-dollar earth-americas=world ellipsis=dots ellipsis-h=dots envelope=mail envelope-open=mail-opened
euro-sign=currency-euro exchange=arrows-exchange exclamation=exclamation-mark exclamation-triangle=alert-triangle
eye-slash=eye-off face-smile=mood-smile file-alt=file-text file-lines=file-text file-pdf=file-type-pdf film=movie
fire=flame flash=bolt floppy-disk=device-floppy frown=mood-sad gamepad=device-gamepad-2 gear=settings gears=settings
gem=diamond globe=world graduation-cap=school group=users handshake=heart-handshake hard-drive=server-2 hdd=server-2
heart-pulse=heartbeat hospital=building-hospital house=home id-card=id image=photo images=library-photo
industry=building-factory info=info-circle landmark=building-bank laptop=device-laptop laptop-code=device-laptop
layer-group=stack-2 life-ring=lifebuoy lightbulb=bulb list-ol=list-numbers list-ul=list location-dot=map-pin
magic=wand magnifying-glass=search map-marker=map-pin memory=cpu-2 microchip=cpu mobile=device-mobile
mobile-screen=device-mobile money=cash money-bill=cash mug-hot=coffee network-wired=network newspaper=news
paint-brush=brush paper-plane=send pause=player-pause pen=pencil pen-to-square=edit people-group=users-group
person=user person-hiking=trekking person-running=run person-walking=walk picture=photo piggy-bank=pig-money
play=player-play power-off=power print=printer project-diagram=sitemap puzzle-piece=puzzle question=question-mark
redo=arrow-forward-up remove=x right-from-bracket=logout right-to-bracket=login save=device-floppy
scale-balanced=scale screwdriver-wrench=tools shield-halved=shield-half shop=building-store sign-in=login
sign-out=logout signal=antenna-bars-5 sliders=adjustments-horizontal smile=mood-smile spinner=loader
sticky-note=note stop=player-stop store=building-store sync=refresh tablet=device-tablet tachometer=gauge
tasks=list-check terminal=terminal-2 thumbs-down=thumb-down thumbs-up=thumb-up thumbtack=pin times=x
times-circle=circle-x trash-can=trash triangle-exclamation=alert-triangle tv=device-tv undo=arrow-back-up
university=building-bank unlock=lock-open user-doctor=stethoscope user-gear=user-cog user-group=users
user-friends=users user-secret=spy user-tie=tie utensils=tools-kitchen-2 vial=test-pipe warehouse=building-warehouse
warning=alert-triangle wrench=tool xmark=x apple=brand-apple js=brand-javascript node=brand-nodejs
node-js=brand-nodejs java=coffee linux=brand-ubuntu microsoft=brand-windows vuejs=brand-vue x-twitter=brand-x`;

const HEROICONS = `academic-cap=school archive-box=archive arrow-down-tray=download arrow-path=refresh
arrow-top-right-on-square=external-link arrow-trending-down=trending-down arrow-trending-up=trending-up
arrow-up-tray=upload arrow-uturn-left=arrow-back-up arrow-uturn-right=arrow-forward-up arrows-pointing-in=arrows-minimize
arrows-pointing-out=arrows-maximize arrows-right-left=arrows-left-right at-symbol=at banknotes=cash bars-3=menu-2
beaker=flask bell-alert=bell-ringing bug-ant=bug building-library=building-bank building-office=building
building-office-2=buildings building-storefront=building-store chart-bar-square=chart-bar chat-bubble-left=message
chat-bubble-left-ellipsis=message-dots chat-bubble-left-right=messages chat-bubble-oval-left=message-circle
check-badge=rosette-discount-check circle-stack=database clipboard-document=clipboard-copy
clipboard-document-check=clipboard-check clipboard-document-list=clipboard-list code-bracket=code
code-bracket-square=source-code cog-6-tooth=settings cog-8-tooth=settings command-line=terminal-2
computer-desktop=device-desktop cpu-chip=cpu cube-transparent=cube cursor-arrow-rays=click
device-phone-mobile=device-mobile document=file document-chart-bar=file-analytics document-check=file-check
document-duplicate=copy document-magnifying-glass=file-search document-plus=file-plus document-text=file-text
ellipsis-horizontal=dots ellipsis-vertical=dots-vertical finger-print=fingerprint funnel=filter globe-alt=world
globe-americas=world globe-asia-australia=world globe-europe-africa=world hand-raised=hand-stop
hand-thumb-down=thumb-down hand-thumb-up=thumb-up identification=id information-circle=info-circle light-bulb=bulb
list-bullet=list lock-closed=lock megaphone=speakerphone musical-note=music no-symbol=ban paper-airplane=send
paper-clip=paperclip pencil-square=edit presentation-chart-bar=presentation-analytics
presentation-chart-line=presentation-analytics qr-code=qrcode question-mark-circle=help-circle queue-list=list-details
rectangle-group=layout-dashboard rectangle-stack=stack-2 rocket-launch=rocket server-stack=server-2
speaker-wave=volume square-3-stack-3d=stack-2 squares-2x2=layout-grid
table-cells=table user-group=users-group video-camera=video view-columns=columns wrench-screwdriver=tools x-mark=x`;

let table: ReadonlyMap<string, string> | undefined;

/** Other packs' names, each with the Tabler icon that means the same. */
export function standInTable(): ReadonlyMap<string, string> {
  table ??= new Map(`${FONT_AWESOME} ${HEROICONS}`.split(/\s+/).map((pair) => pair.split('=') as [string, string]));
  return table;
}

/** Tabler names that may stand in for another pack's, best first. */
export function standInsFor(name: string, isBrand: boolean): string[] {
  const plain = name.replace(/(?:-(?:16|20))?-(?:o|alt|solid|outline|bold|fill|icon)$/, '');
  // Packs differ on `check-circle` and `circle-check`.
  const swapped = plain.split('-').reverse().join('-');
  const known = [name, plain, swapped].flatMap((spelling) => [standInTable().get(spelling) ?? [], spelling].flat());
  return isBrand ? [`brand-${plain}`, ...known] : [...known, `brand-${plain}`];
}
